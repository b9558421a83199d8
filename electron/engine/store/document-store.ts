import { ChartroomError } from '@shared/errors';
import { groupBy } from '@shared/util/group';
import type { Database, Transaction } from './database';
import { jsonItems, jsonRows } from './sql';

export const MAX_DOCUMENT_CHARACTERS = 4_000_000;

/** A piece of the user's own work: a drawing, a screen, a setting. */
export interface Document {
  id: string;
  symbol?: string;
}

export interface DocumentChange {
  kind: string;
  ids: string[];
  symbols: string[];
}

interface Edit<Item> {
  put?: readonly Item[];
  remove?: readonly string[];
}

interface Backing {
  database: Database;
  announce(change: DocumentChange): void;
}

/** The documents of one kind, oldest first. Reads come from memory; writes land on disk before they show. */
export class Collection<Item extends Document> {
  private readonly entries = new Map<string, { item: Item; position: number }>();
  private bySymbol: Map<string | undefined, Item[]> | undefined;
  private nextPosition = 0;

  constructor(
    readonly kind: string,
    private readonly backing: Backing,
  ) {}

  all(): Item[] {
    return Array.from(this.entries.values(), ({ item }) => item);
  }

  get(id: string): Item | undefined {
    return this.entries.get(id)?.item;
  }

  ofSymbol(symbol: string): Item[] {
    this.bySymbol ??= groupBy(this.all(), (item) => item.symbol);
    return this.bySymbol.get(symbol) ?? [];
  }

  put(item: Item): Promise<void> {
    return this.apply({ put: [item] });
  }

  remove(id: string): Promise<void> {
    return this.apply({ remove: [id] });
  }

  apply(edit: Edit<Item>): Promise<void> {
    return this.backing.database.transact((transaction) => this.applyIn(transaction, edit));
  }

  /** Makes the edit part of a larger transaction. */
  async applyIn(
    { connection, afterCommit }: Transaction,
    { put = [], remove = [] }: Edit<Item>,
  ): Promise<void> {
    const rows = [...new Map(put.map((item) => [item.id, item])).values()].map((item) => ({
      id: item.id,
      position: this.entries.get(item.id)?.position ?? this.nextPosition++,
      body: this.serialize(item),
    }));
    if (remove.length > 0) {
      await connection.run(
        `DELETE FROM documents WHERE kind = $1 AND id IN (${jsonItems('$2', 'VARCHAR')})`,
        [this.kind, JSON.stringify(remove)],
      );
    }
    if (rows.length > 0) {
      await connection.run(
        `INSERT OR REPLACE INTO documents SELECT $1, * FROM (${jsonRows('$2', { id: 'VARCHAR', position: 'INTEGER', body: 'VARCHAR' })})`,
        [this.kind, JSON.stringify(rows)],
      );
    }
    afterCommit(() => {
      const ids = [...remove, ...rows.map(({ id }) => id)];
      const touched = [...ids.map((id) => this.get(id)), ...put];
      for (const id of remove) this.entries.delete(id);
      for (const { position, body } of rows) this.remember(position, body);
      this.bySymbol = undefined;
      const symbols = new Set(touched.flatMap((item) => item?.symbol ?? []));
      if (ids.length > 0) this.backing.announce({ kind: this.kind, ids, symbols: [...symbols] });
    });
  }

  /** For the store, as it loads. */
  remember(position: number, body: string): void {
    const item = JSON.parse(body) as Item;
    this.entries.set(item.id, { item, position });
    this.nextPosition = Math.max(this.nextPosition, position + 1);
  }

  private serialize(item: Item): string {
    const body = JSON.stringify(item);
    if (body.length <= MAX_DOCUMENT_CHARACTERS) return body;
    throw new ChartroomError('limit', `This ${this.kind} is too large to save: the limit is 4 MB.`);
  }
}

/** The user's own work, as JSON documents grouped by kind. */
export class DocumentStore {
  private readonly collections = new Map<string, Collection<Document>>();
  private readonly listeners: ((change: DocumentChange) => void)[] = [];

  private constructor(private readonly database: Database) {}

  static async open(database: Database): Promise<DocumentStore> {
    const store = new DocumentStore(database);
    const stored = await database.withConnection((connection) =>
      connection.runAndReadAll('SELECT kind, position, body FROM documents ORDER BY position'),
    );
    for (const [kind, position, body] of stored.getRows() as [string, number, string][]) {
      store.collection(kind).remember(position, body);
    }
    return store;
  }

  collection<Item extends Document>(kind: string): Collection<Item> {
    let collection = this.collections.get(kind);
    if (!collection) {
      const announce = (change: DocumentChange): void =>
        this.listeners.forEach((listener) => listener(change));
      this.collections.set(kind, (collection = new Collection(kind, { database: this.database, announce })));
    }
    return collection as unknown as Collection<Item>;
  }

  onChange(listener: (change: DocumentChange) => void): void {
    this.listeners.push(listener);
  }
}
