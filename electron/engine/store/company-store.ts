import { z } from 'zod';
import type { FundamentalSeries } from '@shared/analysis/market-data';
import { ChartroomError } from '@shared/errors';
import type { CorporateAction } from '@shared/market/adjust';
import { normalizeMetric, type Fundamental } from '@shared/market/fundamental';
import { symbolSchema } from '@shared/market/symbol';
import { DAY } from '@shared/market/timeframe';
import { groupBy } from '@shared/util/group';
import type { Database, Transaction } from './database';
import { jsonItems, jsonRows } from './sql';

interface Rows {
  actions: CorporateAction;
  fundamentals: Fundamental;
}

/** `remove` deletes first, by key. A row that is put takes the place of one with the same key. */
export type CompanyEdit = {
  [Name in keyof Rows]?: { put?: readonly Rows[Name][]; remove?: readonly Rows[Name][] };
};

const date = z.int().multipleOf(DAY, 'must be a whole date');

const TABLES = {
  actions: {
    name: 'corporate_actions',
    keys: { symbol: 'VARCHAR', kind: 'VARCHAR', date: 'BIGINT' },
    schema: z.object({
      symbol: symbolSchema,
      kind: z.enum(['split', 'dividend']),
      date,
      value: z.number().positive('must be above zero'),
    }),
  },
  fundamentals: {
    name: 'fundamentals',
    keys: { symbol: 'VARCHAR', metric: 'VARCHAR', period_end: 'BIGINT', published: 'BIGINT' },
    schema: z.object({
      symbol: symbolSchema,
      metric: z.string().transform(normalizeMetric).pipe(z.string().min(1).max(100)),
      periodEnd: date,
      published: z.int(),
      value: z.number(),
    }),
  },
};

type Table = (typeof TABLES)[keyof Rows];

/** Splits, dividends and fundamentals. What computations read is loaded on first use and kept until an edit. */
export class CompanyStore {
  private actionsBySymbol: Promise<Map<string, CorporateAction[]>> | undefined;
  private readonly metrics = new Map<string, Promise<Map<string, FundamentalSeries>>>();
  private readonly listeners: ((symbols: string[]) => void)[] = [];

  constructor(private readonly database: Database) {}

  /** Every symbol's actions, oldest first. */
  actions(): Promise<Map<string, CorporateAction[]>> {
    const sql = 'SELECT symbol, kind, date::DOUBLE AS date, value FROM corporate_actions ORDER BY date, kind';
    return (this.actionsBySymbol ??= this.select<CorporateAction>(sql).then(bySymbol));
  }

  fundamentalsOf(symbols: string | readonly string[]): Promise<Fundamental[]> {
    return this.selectFundamentals('symbol', [symbols].flat());
  }

  /** The symbols that have fundamentals, in order. */
  async reporting(): Promise<string[]> {
    const rows = await this.select<{ symbol: string }>(
      'SELECT DISTINCT symbol FROM fundamentals ORDER BY symbol',
    );
    return rows.map(({ symbol }) => symbol);
  }

  /** One metric for every symbol that has it. */
  metric(name: string): Promise<Map<string, FundamentalSeries>> {
    const metric = normalizeMetric(name);
    let loading = this.metrics.get(metric);
    if (!loading) {
      loading = this.selectFundamentals('metric', [metric]).then(
        (facts) => new Map([...bySymbol(facts)].map(([symbol, own]) => [symbol, toSeries(own)])),
      );
      this.metrics.set(metric, loading);
    }
    return loading;
  }

  apply(edit: CompanyEdit): Promise<void> {
    return this.database.transact((transaction) => this.applyIn(transaction, edit));
  }

  /** Makes the edit part of a larger transaction. */
  async applyIn(transaction: Transaction, edit: CompanyEdit): Promise<void> {
    const symbols = new Set<string>();
    for (const name of ['actions', 'fundamentals'] as const) {
      const put = checked(TABLES[name], edit[name]?.put);
      const remove = checked(TABLES[name], edit[name]?.remove);
      for (const { symbol } of [...put, ...remove]) symbols.add(symbol as string);
      await replaceRows(transaction, TABLES[name], put, remove);
    }
    if (symbols.size === 0) return;
    transaction.afterCommit(() => {
      if (edit.actions) this.actionsBySymbol = undefined;
      if (edit.fundamentals) this.metrics.clear();
      for (const listener of this.listeners) listener([...symbols]);
    });
  }

  onChange(listener: (symbols: string[]) => void): void {
    this.listeners.push(listener);
  }

  private selectFundamentals(column: 'symbol' | 'metric', values: string[]): Promise<Fundamental[]> {
    const chosen = values.length === 1 ? '= $1' : `IN (${jsonItems('$1', 'VARCHAR')})`;
    return this.select(
      `SELECT symbol, metric, period_end::DOUBLE AS "periodEnd", published::DOUBLE AS published, value
       FROM fundamentals WHERE ${column} ${chosen} ORDER BY metric, published, period_end`,
      [values.length === 1 ? values[0] : JSON.stringify(values)],
    );
  }

  private async select<Row>(sql: string, values?: string[]): Promise<Row[]> {
    try {
      return await this.database.select<Row>(sql, values);
    } catch (error) {
      // A failed read must not be remembered.
      this.actionsBySymbol = undefined;
      this.metrics.clear();
      throw error;
    }
  }
}

type Row = Record<string, string | number>;

/** The rows under the table's column names, the last of each key only. */
function checked({ schema, keys }: Table, rows: readonly { symbol: string }[] = []): Row[] {
  const unique = new Map<string, Row>();
  for (const given of rows) {
    const { data, error } = schema.safeParse(given);
    if (error) {
      const { path, message } = error.issues[0];
      throw new ChartroomError('invalid', `${given.symbol}: ${path.join('.')}: ${message}.`);
    }
    const row: Row = 'periodEnd' in data ? { ...data, period_end: data.periodEnd } : data;
    unique.set(JSON.stringify(Object.keys(keys).map((key) => row[key])), row);
  }
  return [...unique.values()];
}

async function replaceRows(
  { connection }: Transaction,
  { name, keys }: Table,
  put: Row[],
  remove: Row[],
): Promise<void> {
  const rows = jsonRows('$1', { ...keys, value: 'DOUBLE' });
  if (put.length + remove.length > 0) {
    const sameKey = Object.keys(keys).map((key) => `${name}.${key} = given.${key}`);
    const sql = `DELETE FROM ${name} USING (${rows}) given WHERE ${sameKey.join(' AND ')}`;
    await connection.run(sql, [JSON.stringify([...remove, ...put])]);
  }
  if (put.length > 0) await connection.run(`INSERT INTO ${name} BY NAME ${rows}`, [JSON.stringify(put)]);
}

function bySymbol<Item extends { symbol: string }>(items: Item[]): Map<string, Item[]> {
  return groupBy(items, ({ symbol }) => symbol);
}

function toSeries(facts: Fundamental[]): FundamentalSeries {
  return {
    published: Float64Array.from(facts, (fact) => fact.published),
    periodEnd: Float64Array.from(facts, (fact) => fact.periodEnd),
    value: Float64Array.from(facts, (fact) => fact.value),
  };
}
