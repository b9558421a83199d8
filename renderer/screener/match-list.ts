import { useNavigationStore, type SymbolList } from '../app/navigation';
import { useResultColumns } from './result-columns';
import { useResultsStore } from './results';

/** The matches, in the table's order, as the list that Space steps through. */
export const matchList: SymbolList = {
  step(by) {
    const { rows } = useResultColumns();
    const { symbol } = useNavigationStore();
    const row = rows[Math.max(0, rows.findIndex((match) => match.symbol === symbol) + by)];
    if (row) useResultsStore().chart(row);
  },
};
