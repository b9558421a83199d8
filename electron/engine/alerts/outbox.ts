import type { Delivery } from '@shared/alerts/alert';
import { fillTemplate, type Placeholders } from '@shared/alerts/message';
import { ChartroomError } from '@shared/errors';
import { MINUTE, SECOND } from '@shared/market/timeframe';
import type { Database, Transaction } from '../store/database';
import { jsonRows } from '../store/sql';
import { post, type Outcome } from './post';
import type { Webhooks } from './webhooks';

/** A webhook call. Its body is filled in as it is sent, so the secret is never stored with it. */
export interface Letter extends Delivery {
  entry: number;
  webhook: string;
  key: string;
  template: string;
  /** `Placeholders` as JSON. */
  placeholders: string;
  /** After this it is too old to send; null if the user wants late firings sent. */
  expiresAt: number | null;
  dueAt: number;
}

const TIMEOUT = 10 * SECOND;
/** The wait after each failed attempt. There is one more attempt than waits. */
const BACKOFF = [SECOND, 5 * SECOND, 30 * SECOND, 2 * MINUTE, 5 * MINUTE];

const COLUMNS = {
  entry: 'BIGINT',
  webhook: 'VARCHAR',
  key: 'VARCHAR',
  template: 'VARCHAR',
  placeholders: 'VARCHAR',
  expiresAt: 'BIGINT',
  state: 'VARCHAR',
  attempts: 'INTEGER',
  dueAt: 'BIGINT',
  problem: 'VARCHAR',
};

/**
 * Sends stored letters at least once, each webhook's in order, so that an exit never overtakes its entry.
 * A letter that was sent just before a crash goes again with the same idempotency key.
 */
export class Outbox {
  /** By webhook, oldest first. */
  private readonly waiting = new Map<string, Letter[]>();
  private readonly sending = new Map<string, Promise<void>>();
  private readonly timers = new Map<string, NodeJS.Timeout>();
  private readonly closing = new AbortController();

  constructor(
    private readonly database: Database,
    private readonly webhooks: Webhooks,
    private readonly changed: (letter: Letter) => void,
  ) {}

  async load(): Promise<void> {
    this.enqueue(await this.read(`state = 'pending'`));
  }

  async addIn({ connection, afterCommit }: Transaction, letters: readonly Letter[]): Promise<void> {
    if (letters.length === 0) return;
    await connection.run(`INSERT INTO webhook_outbox ${jsonRows('$1', COLUMNS)}`, [JSON.stringify(letters)]);
    afterCommit(() => this.enqueue(letters.filter(({ state }) => state === 'pending')));
  }

  async retry(entry: number): Promise<void> {
    const letter = await this.database.transact(async ({ connection }) => {
      const [failed] = await this.read(`entry_id = ${entry} AND state = 'failed'`);
      if (!failed) throw new ChartroomError('not-found', 'That firing has no failed webhook to send again.');
      await connection.run(
        `UPDATE webhook_outbox SET state = 'pending', attempts = 0, due_at = 0, expires_at = NULL WHERE entry_id = ${entry}`,
      );
      return { ...failed, state: 'pending' as const, attempts: 0, dueAt: 0, expiresAt: null };
    });
    this.changed(letter);
    this.enqueue([letter]);
  }

  /** Resolves when nothing that is due is left to try. */
  async idle(): Promise<void> {
    while (this.sending.size > 0) await Promise.all(this.sending.values());
  }

  async close(): Promise<void> {
    this.closing.abort();
    await this.idle();
    this.timers.forEach(clearTimeout);
  }

  private read(where: string): Promise<Letter[]> {
    return this.database
      .select(`SELECT entry_id::DOUBLE AS entry, webhook_id AS webhook, idempotency_key AS key, template, placeholders,
           expires_at::DOUBLE AS "expiresAt", state, attempts, due_at::DOUBLE AS "dueAt", problem
         FROM webhook_outbox WHERE ${where} ORDER BY entry_id`);
  }

  private enqueue(letters: readonly Letter[]): void {
    for (const letter of letters) {
      const queue = this.waiting.get(letter.webhook);
      if (queue) queue.push(letter);
      else this.waiting.set(letter.webhook, [letter]);
    }
    for (const webhook of this.waiting.keys()) this.wake(webhook);
  }

  private wake(webhook: string, pauseMillis = 0): void {
    const next = this.waiting.get(webhook)?.[0];
    if (!next || this.sending.has(webhook) || this.closing.signal.aborted) return;
    clearTimeout(this.timers.get(webhook));
    const wait = Math.max(pauseMillis, next.dueAt - Date.now());
    if (wait > 0) {
      this.timers.set(webhook, setTimeout(() => this.wake(webhook), wait).unref());
      return;
    }
    const finish = (pause: number): void => {
      this.sending.delete(webhook);
      this.wake(webhook, pause);
    };
    // If the outcome cannot be stored, the letter is still pending, and goes again after a rest.
    this.sending.set(
      webhook,
      this.attempt(next).then(
        () => finish(0),
        () => finish(MINUTE),
      ),
    );
  }

  private async attempt(letter: Letter): Promise<void> {
    const outcome = await this.send(letter);
    if (!outcome.sent && this.closing.signal.aborted) return;
    const wait = BACKOFF.at(letter.attempts);
    const next: Letter = { ...letter, attempts: letter.attempts + 1, state: 'sent', problem: null };
    if (!outcome.sent) {
      next.problem = outcome.problem;
      next.state = outcome.final || wait === undefined ? 'failed' : 'pending';
      next.dueAt = Date.now() + Math.max(wait ?? 0, outcome.waitMillis ?? 0);
    }
    await this.database.transact(({ connection }) =>
      connection.run(
        `UPDATE webhook_outbox SET state = $1, problem = $2, attempts = ${next.attempts}, due_at = ${Math.round(next.dueAt)}
         WHERE entry_id = ${next.entry}`,
        [next.state, next.problem],
      ),
    );
    const queue = this.waiting.get(letter.webhook) ?? [];
    if (next.state === 'pending') queue[0] = next;
    else queue.shift();
    this.changed(next);
  }

  private async send({ webhook, expiresAt, template, placeholders, key }: Letter): Promise<Outcome> {
    const target = this.webhooks.find(webhook);
    if (!target) return { sent: false, final: true, problem: 'Its webhook was deleted.' };
    if (expiresAt !== null && Date.now() > expiresAt) {
      return { sent: false, final: true, problem: 'It could not be sent in time, and is now late.' };
    }
    const values = { ...(JSON.parse(placeholders) as Placeholders), id: key, secret: target.secret };

    return post({
      url: target.url,
      body: fillTemplate(template, values),
      key,
      timeoutMillis: TIMEOUT,
      signal: this.closing.signal,
    });
  }
}
