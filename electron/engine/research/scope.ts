import { ChartroomError, fromErrorInfo } from '@shared/errors';
import { cutoffAt, type Cutoff } from '@shared/market/cutoff';
import type { Timeframe } from '@shared/market/timeframe';
import type { ScanResult } from '../compute/compute-service';
import { symbolsInScope } from '../screener/request';
import type { Services } from '../services';

export interface View {
  timeframe?: Timeframe;
  until?: number;
}

export interface Scope extends View {
  symbols?: string[];
  watchlist?: string;
}

export function viewOf({ timeframe, until }: View): { timeframe?: Timeframe; until?: Cutoff } {
  return { timeframe, until: cutoffAt(until) };
}

/** The symbols of a scope, with the stored bars that each must read. One that was named must be stored. */
export function membersOf(services: Services, scope: Scope): { symbol: string; bars: number }[] {
  const { symbols, watchlist, timeframe } = scope;
  if ((symbols === undefined) === (watchlist === undefined))
    throw new ChartroomError('invalid', 'Name either symbols or a watchlist.');
  symbols?.forEach((symbol) => services.market.require(symbol));
  const members = symbolsInScope(services, scope).map((symbol) => ({
    symbol,
    bars: services.compute.data.targets.find(symbol, timeframe)?.source.bars ?? 0,
  }));
  if (members.length === 0) throw new ChartroomError('missing-data', 'That list has no symbols.');
  return members;
}

/** Says why each symbol of a scan gave nothing. Bad parameters are no symbol's fault, and are thrown. */
export function omissions({ failures, missing }: ScanResult<unknown>, { timeframe }: View): string[] {
  const fault = failures.find(({ error }) => error.code === 'invalid' || error.code === 'internal');
  if (fault) throw fromErrorInfo(fault.error);
  return [
    ...failures.map(({ symbol, error }) => `${symbol} is left out: ${error.message}`),
    ...missing.map((symbol) => `${symbol} is left out: it has no ${timeframe ?? 'stored'} bars.`),
  ];
}

export function nothingLeft(warnings: readonly string[]): ChartroomError {
  return new ChartroomError('missing-data', `No symbol gives a result. ${warnings[0]}`);
}
