import { MAX_LIVE_TICKERS, type Feed, type feedsApi, type FeedUpdate } from '@shared/api/feeds';
import { ChartroomError } from '@shared/errors';
import { batched } from '../batched';
import type { Feature } from '../feature';
import { afterRename } from '../market/stored-as';
import { Runners } from '../runners';
import type { Services } from '../services';
import { ProviderClient } from './client';
import { FeedRunner } from './feed-runner';
import type { Provider } from './provider';
import { PROVIDERS } from './providers';
import { feedCollection } from './store-batches';

function faultIn(
  { tickers, timeframe, schedule, since }: Feed,
  { name, timeframes, stream }: Provider,
): string | undefined {
  const odd = tickers.find((ticker) => !/^[\p{L}\p{N}^][\p{L}\p{N}.=&_-]*$/u.test(ticker));
  if (odd) return `"${odd}" is not a ticker as ${name} writes them.`;
  if (!timeframes.includes(timeframe))
    return `${name} has no ${timeframe} bars. It has ${timeframes.join(', ')}.`;
  if (since > Date.now()) return 'History cannot start in the future.';
  if (schedule !== 'live') return undefined;
  if (!stream) return `${name} has no live updates.`;
  return tickers.length > MAX_LIVE_TICKERS
    ? `A live feed has at most ${MAX_LIVE_TICKERS} tickers.`
    : undefined;
}

export function feedsFeature(services: Services): Feature<typeof feedsApi> {
  const changed = batched(() => services.events.emit('feeds.changed', null), 300);
  const sources = PROVIDERS.map((provider) => ({ provider, client: new ProviderClient(provider) }));

  function sourceOf(feed: Feed): (typeof sources)[number] {
    const source = sources.find(({ provider }) => provider.id === feed.provider);
    if (source) return source;
    throw new ChartroomError('not-found', `There is no provider named "${feed.provider}".`);
  }

  const feeds = feedCollection(services);
  services.market.renameFollowers.push({
    follow: (transaction, renaming) => {
      transaction.afterCommit(changed);
      const put = feeds.all().flatMap((feed) => {
        const storedAs = afterRename(feed.tickers, feed.storedAs, renaming);
        return storedAs ? { ...feed, storedAs } : [];
      });
      return feeds.applyIn(transaction, { put });
    },
  });

  const runners = new Runners(
    feeds,
    services.resident,
    (feed) => new FeedRunner(services, feed, sourceOf(feed), changed),
    changed,
  );

  return {
    start: () => runners.start(),
    stop: () => runners.stop(),
    handlers: {
      'feeds.providers': () =>
        PROVIDERS.map(({ id, name, description, example, timeframes, stream }) => {
          return { id, name, description, example, timeframes, live: stream !== undefined };
        }),
      'feeds.list': () => runners.all().map((runner) => runner.status()),
      'feeds.save': (given) => {
        const feed = { ...given, tickers: [...new Set(given.tickers)] };
        const fault = faultIn(feed, sourceOf(feed).provider);
        if (fault) throw new ChartroomError('invalid', fault);
        const renamed = Object.entries(feeds.get(feed.id)?.storedAs ?? feed.storedAs ?? {});
        const kept = renamed.filter(([ticker]) => feed.tickers.includes(ticker));
        return runners.save({ ...feed, storedAs: kept.length > 0 ? Object.fromEntries(kept) : undefined });
      },
      'feeds.delete': ({ id }) => runners.remove(id),
      'feeds.update': ({ id, jobId }) =>
        services.jobs.run('Updating feeds', jobId, async (job) => {
          const updates: FeedUpdate[] = [];
          for (const runner of runners.chosen(id))
            updates.push({ ...(await runner.update(job)), ...runner.status() });
          return updates;
        }),
    },
  };
}
