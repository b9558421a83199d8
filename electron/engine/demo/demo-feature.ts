import type { demoApi } from '@shared/api/demo';
import type { ImportReport } from '@shared/api/import';
import { takingTurns } from '@shared/util/turns';
import type { Feature } from '../feature';
import type { Services } from '../services';
import { watchlistCollection } from '../workspace/watchlist-collection';
import { demoData } from './universe';

const WATCHLIST = { id: 'demo', name: 'Demo' };
const WATCHLIST_LENGTH = 20;
/** Saved once a folder has held data, so that an emptied folder stays empty. */
const USED = { id: 'used' };

const sum = (counts: number[]): number => counts.reduce((total, count) => total + count, 0);

export function demoFeature({ buildDir, market, company, documents }: Services): Feature<typeof demoApi> {
  const marks = documents.collection('demo');
  const watchlists = watchlistCollection(documents);
  // Two windows may open at once.
  const inTurn = takingTurns();

  async function markUsed(): Promise<void> {
    if (!marks.get(USED.id)) await marks.put(USED);
  }

  async function load(): Promise<ImportReport> {
    const { series: all, fundamentals } = await demoData(buildDir);
    const owned = new Set(
      all.map(({ info }) => info.symbol).filter((name) => market.find(name)?.demo === false),
    );
    const batch = all.filter(({ info }) => !owned.has(info.symbol));
    const symbols = [...new Set(batch.map(({ info }) => info.symbol))];
    const { series } = await market.write(batch);
    await company.apply({ fundamentals: { put: fundamentals.filter(({ symbol }) => !owned.has(symbol)) } });
    if (!watchlists.get(WATCHLIST.id)) {
      await watchlists.put({ ...WATCHLIST, symbols: symbols.slice(0, WATCHLIST_LENGTH) });
    }
    await markUsed();
    const bars = sum(batch.map((write) => write.bars.time.length));
    const added = sum(series.map((change) => change.added));
    const replaced = sum(series.map((change) => change.replaced));
    const warnings = [...owned].map((symbol) => `${symbol} holds your own data and was left as it is.`);
    const notices = warnings.map((message) => ({ outcome: 'info' as const, count: 1, message }));
    const unchanged = bars - added - replaced;
    return { symbols, bars, added, replaced, unchanged, skipped: 0, notices, warnings };
  }

  async function welcome(): Promise<{ loaded: boolean }> {
    const loaded = !marks.get(USED.id) && market.symbols().length === 0;
    // The mark is a nicety: a full disk must not keep the window from opening.
    await (loaded ? load() : markUsed().catch(() => undefined));
    return { loaded };
  }

  async function remove(): Promise<{ removed: number }> {
    await markUsed();
    const leaving = new Set(market.symbols().flatMap(({ symbol, demo }) => (demo ? [symbol] : [])));
    // Those of AAPL or SPX can only have come from the user.
    const facts = await company.fundamentalsOf([...leaving].filter((name) => market.find(name)?.simulated));
    await company.apply({ fundamentals: { remove: facts } });
    await market.remove([...leaving]);
    const list = watchlists.get(WATCHLIST.id);
    if (list) {
      const symbols = list.symbols.filter((symbol) => !leaving.has(symbol));
      await (symbols.length > 0 ? watchlists.put({ ...list, symbols }) : watchlists.remove(list.id));
    }
    return { removed: leaving.size };
  }

  return {
    handlers: {
      'demo.load': () => inTurn(load),
      'demo.welcome': () => inTurn(welcome),
      'demo.remove': () => inTurn(remove),
    },
  };
}
