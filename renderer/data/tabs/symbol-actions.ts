import type { SymbolDetails } from '@shared/api/market';
import { formatCount } from '@shared/market/format';
import {
  MAX_SYMBOL_LENGTH,
  normalizeSymbol,
  storedTimeframes,
  type SymbolSummary,
} from '@shared/market/symbol';
import { compareTimeframes, type Timeframe } from '@shared/market/timeframe';
import { useMarketStore } from '@renderer/app/market';
import { engine } from '@renderer/bridge/engine';
import type { MenuItem } from '@renderer/ui/menu';
import { prompt } from '@renderer/ui/questions';
import { dismissToast, showToast, showUndo, toasts } from '@renderer/ui/toasts';
import { useDataView } from '../data-view';
import { download } from '../download';

type Symbols = readonly SymbolSummary[];

export const nameOf = (symbols: Symbols): string =>
  symbols.length === 1 ? symbols[0].symbol : formatCount(symbols.length, 'symbol');

export async function editSymbols(symbols: Symbols, details: SymbolDetails): Promise<void> {
  const fields = Object.keys(details) as (keyof SymbolDetails)[];
  const before = symbols.map((one) => ({
    symbol: one.symbol,
    ...Object.fromEntries(fields.map((field) => [field, one[field]])),
  }));
  await engine.call('market.edit', { edits: symbols.map(({ symbol }) => ({ ...details, symbol })) });
  if (symbols.length > 1)
    showUndo(`Changed ${nameOf(symbols)}.`, () => engine.call('market.edit', { edits: before }));
}

export async function renameSymbol(from: string): Promise<void> {
  const market = useMarketStore();
  const problem = (text: string): string | undefined => {
    const to = normalizeSymbol(text);
    if (to.length > MAX_SYMBOL_LENGTH) return `A symbol has at most ${MAX_SYMBOL_LENGTH} characters.`;
    return to !== from && market.find(to) ? `There is already a symbol ${to}.` : undefined;
  };
  const to = normalizeSymbol(
    (await prompt({
      title: `Rename ${from}`,
      label: 'New symbol',
      value: from,
      action: 'Rename',
      problem,
    })) ?? from,
  );
  if (to === from) return;
  await engine.call('market.rename', { from, to });
  useDataView().symbol = to;
  showUndo(`Renamed ${from} to ${to}, in your drawings, alerts and formulas too.`, () =>
    engine.call('market.rename', { from: to, to: from }),
  );
}

export async function deleteSymbols(symbols: Symbols): Promise<void> {
  const { undoId } = await engine.call('market.delete', { symbols: symbols.map(({ symbol }) => symbol) });
  useDataView().lastDeletion = { undoId, name: nameOf(symbols) };
  showUndo(`Deleted ${nameOf(symbols)}.`, () => undoDeletion(undoId));
}

export async function undoDeletion(undoId: string): Promise<void> {
  const view = useDataView();
  await engine.call('market.undelete', { undoId });
  if (view.lastDeletion?.undoId !== undoId) return;
  // Its Undo would now fail.
  const offer = toasts.findLast(({ message }) => message === `Deleted ${view.lastDeletion?.name}.`);
  if (offer) dismissToast(offer.id);
  view.lastDeletion = undefined;
}

async function exportBars(all: Symbols, timeframe: Timeframe, extension: string): Promise<void> {
  const symbols = all.filter((one) => storedTimeframes(one).includes(timeframe));
  const name = `${symbols.length === 1 ? symbols[0].symbol : 'bars'}-${timeframe}`;
  const { bars } = await download(name, extension, (path) =>
    engine.call('backup.exportBars', { symbols: symbols.map(({ symbol }) => symbol), timeframe, path }),
  );
  showToast({ kind: 'success', message: `Exported ${formatCount(bars, 'bar')} of ${nameOf(symbols)}.` });
}

export function exportMenu(symbols: Symbols): MenuItem[] {
  const timeframes = [...new Set(symbols.flatMap(storedTimeframes))].sort(compareTimeframes).reverse();
  return timeframes.flatMap((timeframe) =>
    ['CSV', 'Parquet'].map((format) => ({
      label: `${timeframe} bars as ${format}`,
      run: () => exportBars(symbols, timeframe, format.toLowerCase()),
    })),
  );
}
