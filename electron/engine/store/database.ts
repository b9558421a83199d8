import type { DuckDBConnection, DuckDBInstance, DuckDBValue } from '@duckdb/node-api';
import { ChartroomError, toErrorInfo } from '@shared/errors';
import { takingTurns } from '@shared/util/turns';
import { addBackup } from './backup-folder';
import { markClosed, markOpen, recoverFromCrash } from './crash-recovery';
import { databaseFile, ensureDatabaseFile, openInstance, refuseIfReserved } from './database-file';
import { LEAN_MEMORY_LIMIT, USUAL_MEMORY_LIMIT } from './memory-limit';
import { FORMAT_VERSION, migrate, readFormat } from './migrate';
import { writeSnapshot } from './snapshot';
import { explainStorageError, isFatal, UnreadableDatabaseError } from './storage-errors';

/** A transaction in progress. */
export interface Transaction {
  connection: DuckDBConnection;
  /** Defers a change to in-memory state until the data is safely committed. */
  afterCommit(apply: () => void): void;
}

/** The embedded database: writes take turns, while reads run beside them on what is committed. */
export class Database {
  /** Set when DuckDB has stopped after a failed write. Opening it again recovers all that was committed. */
  halted = false;
  private unreadable = false;
  private lastCommit: Promise<void> = Promise.resolve();
  private readonly inTurn = takingTurns();

  private constructor(
    private readonly instance: DuckDBInstance,
    private readonly file: string,
  ) {}

  static async open(dataDir: string): Promise<Database> {
    const file = databaseFile(dataDir);
    await refuseIfReserved(dataDir);
    await ensureDatabaseFile(dataDir);
    await recoverFromCrash(file);
    const instance = await openInstance(file).catch((error: unknown) => {
      const explained = explainStorageError(error, file);
      if (explained instanceof ChartroomError) throw explained;
      throw new ChartroomError('storage', `Cannot open ${file}: ${toErrorInfo(error).message}`);
    });
    const database = new Database(instance, file);
    try {
      await markOpen(file);
      // Again, for a restore that began while the file was being opened.
      await refuseIfReserved(dataDir);
      await database.withConnection((connection) => database.bringUpToDate(connection, dataDir));
    } catch (error) {
      await database.close();
      throw error;
    }
    return database;
  }

  /** Lends a connection of its own, with its own temporary tables, for the length of `work`. */
  async withConnection<Result>(work: (connection: DuckDBConnection) => Promise<Result>): Promise<Result> {
    let connection: DuckDBConnection | undefined;
    try {
      connection = await this.instance.connect();
      return await work(connection);
    } catch (error) {
      throw this.explain(error);
    } finally {
      connection?.closeSync();
    }
  }

  /** The rows of a query on what is committed, as objects. Cast big integers to `DOUBLE` to get numbers. */
  async select<Row>(sql: string, values?: DuckDBValue[]): Promise<Row[]> {
    const result = await this.withConnection((connection) => connection.runAndReadAll(sql, values));
    return result.getRowObjects() as Row[];
  }

  /** Runs `work` in a transaction, after those already waiting, on `connection` if one is given. */
  transact<Result>(
    work: (transaction: Transaction) => Promise<Result>,
    connection?: DuckDBConnection,
  ): Promise<Result> {
    return this.inTurn(() =>
      connection
        ? this.runTransaction(connection, work).catch((error: unknown) => Promise.reject(this.explain(error)))
        : this.withConnection((own) => this.runTransaction(own, work)),
    );
  }

  /**
   * Runs the bulk of a transaction in little memory; it fails with `isOutOfMemory` if that is too little. Leave the
   * commit outside, since a checkpoint that runs out of memory halts the database.
   */
  async inLeanMemory<Result>(work: () => Promise<Result>): Promise<Result> {
    // On another connection, as a failed transaction refuses every statement.
    const limitTo = (size: string): Promise<unknown> =>
      this.withConnection((connection) => connection.run(`SET memory_limit = '${size}'`));
    try {
      await limitTo(LEAN_MEMORY_LIMIT);
      return await work();
    } finally {
      await limitTo(USUAL_MEMORY_LIMIT);
    }
  }

  /** A read can see a commit before its `afterCommit` work has run. This waits until that work has. */
  commitsAnnounced(): Promise<void> {
    return this.lastCommit;
  }

  async close(): Promise<void> {
    await this.inTurn(() => undefined);
    if (this.unreadable) {
      // Closing would otherwise fold the log into a file that must stay as it is.
      await this.withConnection((own) => own.run('PRAGMA disable_checkpoint_on_shutdown')).catch(
        () => undefined,
      );
    }
    this.instance.closeSync();
    await markClosed(this.file);
  }

  private async bringUpToDate(connection: DuckDBConnection, dataDir: string): Promise<void> {
    const version = await readFormat(connection);
    if (version === undefined) throw new UnreadableDatabaseError('damaged', this.file);
    if (version > FORMAT_VERSION) throw new UnreadableDatabaseError('newer', this.file);
    if (version === FORMAT_VERSION) return;
    if (version > 0) {
      await addBackup(dataDir, 'before-update', (path) => writeSnapshot(connection, path, 'everything'));
    }
    await this.runTransaction(connection, () => migrate(connection, version));
  }

  private explain(error: unknown): unknown {
    const explained = explainStorageError(error, this.file);
    this.halted ||= isFatal(error);
    this.unreadable ||= explained instanceof UnreadableDatabaseError;
    return explained;
  }

  private async runTransaction<Result>(
    connection: DuckDBConnection,
    work: (transaction: Transaction) => Promise<Result>,
  ): Promise<Result> {
    const deferred: (() => void)[] = [];
    let result: Result;
    await connection.run('BEGIN');
    try {
      result = await work({ connection, afterCommit: (apply) => deferred.push(apply) });
      const commit = connection.run('COMMIT');
      this.lastCommit = commit.catch(() => undefined).then(() => undefined);
      await commit;
    } catch (error) {
      // A failed COMMIT has already rolled back, and the first error is the one to report.
      await connection.run('ROLLBACK').catch(() => undefined);
      throw error;
    }
    for (const apply of deferred) apply();
    return result;
  }
}
