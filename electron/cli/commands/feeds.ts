import type { Command } from 'commander';
import type { EngineClient } from '@shared/api';
import type { FeedStatus, FolderStatus } from '@shared/api/feeds';
import { ChartroomError } from '@shared/errors';
import { formatCount, isoBarTime } from '@shared/market/format';
import { engineAction } from '../engine-action';
import { listResult } from '../table';

const NONE = 'There are no feeds or watched folders. Add them in the Data view.';

interface Source {
  id: string;
  kind: 'feed' | 'folder';
  name: string;
  state: string;
  problems: string[];
}

function feedRecord({ feed, state, message, tickers }: FeedStatus): Source & { tickers: object[] } {
  return {
    id: feed.id,
    kind: 'feed',
    name: `${feed.provider} ${feed.timeframe}, ${formatCount(tickers.length, 'ticker')}`,
    state,
    problems: [
      message ?? [],
      ...tickers.map(({ ticker, problem }) => (problem ? `${ticker}: ${problem}` : [])),
    ].flat(),
    tickers: tickers.map(({ ticker, symbol, bars, last }) => {
      return { ticker, symbol, bars, last: last === null ? null : isoBarTime(last, feed.timeframe) };
    }),
  };
}

function folderRecord({ folder, state, message, files, remarks }: FolderStatus): Source & { files: number } {
  const problems = [message ?? [], ...remarks.map((remark) => (remark.failed ? remark.message : []))].flat();
  return { id: folder.id, kind: 'folder', name: folder.path, state, problems, files };
}

async function sources(engine: EngineClient): Promise<Source[]> {
  const feeds = await engine.call('feeds.list', {});
  return [...feeds.map(feedRecord), ...(await engine.call('folders.list', {})).map(folderRecord)];
}

const list = engineAction(async ({ engine }) => {
  const all = await sources(engine);
  const cells = {
    id: ({ id }: Source) => id,
    kind: ({ kind }: Source) => kind,
    name: ({ name }: Source) => name,
    state: ({ state }: Source) => state,
    problems: ({ problems }: Source) => String(problems.length),
  };
  return listResult(all, NONE, cells);
});

const update = engineAction(async ({ engine, jobId }, id: string | undefined) => {
  const kind = (await sources(engine)).find((source) => source.id === id)?.kind;
  if (id !== undefined && !kind) throw new ChartroomError('not-found', `There is no feed or folder ${id}.`);
  const feeds = kind === 'folder' ? [] : await engine.call('feeds.update', { id, jobId });
  const folders = kind === 'feed' ? [] : await engine.call('folders.update', { id, jobId });
  const done = [...feeds, ...folders].map((one) => {
    return {
      ...('feed' in one ? feedRecord(one) : folderRecord(one)),
      added: one.added,
      replaced: one.replaced,
    };
  });
  const problems = done.flatMap((one) => one.problems);
  if (problems.length > 0) process.exitCode = 1;
  const cells = {
    name: (one: Source) => one.name,
    added: (one: { added: number }) => String(one.added),
    replaced: (one: { replaced: number }) => String(one.replaced),
  };
  return {
    ...listResult(done, 'There is nothing to update.', cells),
    notices: problems.map((problem) => `error: ${problem}`),
  };
});

export function feedsCommand(program: Command): void {
  const feeds = program.command('feeds').description('list or update feeds and watched folders');
  feeds.command('list').description('list the feeds and watched folders').action(list);
  feeds
    .command('update')
    .description('bring one up to date, or all that are not paused; exits with 1 if any part failed')
    .argument('[id]')
    .action(update);
}
