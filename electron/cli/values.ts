import type { EngineClient } from '@shared/api';
import type { ValueType } from '@shared/formula/program';
import { normalizeSymbol } from '@shared/market/symbol';
import type { Cell } from './table';

/** A formula's value as its own type: booleans are computed as 1 and 0. */
export function typedValue(value: number, type: ValueType): Cell {
  return type === 'boolean' ? (Number.isNaN(value) ? null : value !== 0) : value;
}

export async function simulatedSymbols(engine: EngineClient): Promise<Set<string>> {
  const symbols = await engine.call('market.symbols', {});
  return new Set(symbols.filter(({ simulated }) => simulated).map(({ symbol }) => symbol));
}

/** The notices that go with the numbers of those of the symbols that are made up. */
export async function simulatedNotices(
  engine: EngineClient,
  symbols: string | readonly string[],
): Promise<string[]> {
  const simulated = await simulatedSymbols(engine);
  return [symbols]
    .flat()
    .map(normalizeSymbol)
    .filter((name) => simulated.has(name))
    .map((name) => `${name} is simulated: its prices are made up.`);
}
