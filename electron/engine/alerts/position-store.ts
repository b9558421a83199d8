import type { PositionText } from '@shared/alerts/position';
import type { Database, Transaction } from '../store/database';

/** A position to save, or with null, to forget. */
export interface PositionEdit {
  alert: string;
  symbol: string;
  position: PositionText | null;
}

const NONE: ReadonlyMap<string, PositionText> = new Map();

/** How far every alert has got on every symbol. Reads come from memory, which follows each commit. */
export class PositionStore {
  private readonly byAlert = new Map<string, Map<string, PositionText>>();
  private readonly revisions = new Map<string, number>();
  private edits = 0;

  async load(database: Database): Promise<void> {
    const stored = await database.withConnection((connection) =>
      connection.runAndReadAll('SELECT alert_id, symbol, body FROM alert_positions'),
    );
    for (const [alert, symbol, body] of stored.getRows() as string[][]) {
      this.remember({ alert, symbol, position: body });
    }
  }

  /** By symbol. */
  of(alert: string): ReadonlyMap<string, PositionText> {
    return this.byAlert.get(alert) ?? NONE;
  }

  /** Differs whenever any of the alert's positions does. */
  revisionOf(alert: string): number | undefined {
    return this.revisions.get(alert);
  }

  async saveIn({ connection, afterCommit }: Transaction, edits: readonly PositionEdit[]): Promise<void> {
    if (edits.length === 0) return;
    await connection.run(
      `DELETE FROM alert_positions USING (SELECT unnest(from_json($1, '[["VARCHAR"]]')) AS pair)
       WHERE alert_id = pair[1] AND symbol = pair[2]`,
      [JSON.stringify(edits.map(({ alert, symbol }) => [alert, symbol]))],
    );
    const appender = await connection.createAppender('alert_positions');
    for (const { alert, symbol, position } of edits) {
      if (!position) continue;
      appender.appendVarchar(alert);
      appender.appendVarchar(symbol);
      appender.appendVarchar(position);
      appender.endRow();
    }
    appender.closeSync();
    afterCommit(() => edits.forEach((edit) => this.remember(edit)));
  }

  private remember({ alert, symbol, position }: PositionEdit): void {
    let positions = this.byAlert.get(alert);
    if (!positions) this.byAlert.set(alert, (positions = new Map()));
    if (position) positions.set(symbol, position);
    else positions.delete(symbol);
    this.revisions.set(alert, ++this.edits);
    if (positions.size > 0) return;
    this.byAlert.delete(alert);
    this.revisions.delete(alert);
  }
}
