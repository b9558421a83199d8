import { useNavigationStore } from '../app/navigation';
import { engine } from '../bridge/engine';

export async function lastClose(symbol: string): Promise<number> {
  const until = useNavigationStore().until ?? undefined;
  const [quote] = await engine.call('bars.quotes', { symbols: [symbol], until });
  return quote?.close ?? 0;
}
