import { randomUUID } from 'node:crypto';
import type { WebhookInfo } from '@shared/alerts/alert';
import { ChartroomError } from '@shared/errors';
import type { Database } from '../store/database';

export interface Webhook {
  id: string;
  name: string;
  url: string;
  secret: string;
}

function infoOf({ id, name, url, secret }: Webhook): WebhookInfo {
  return { id, name, origin: new URL(url).origin, hasSecret: secret !== '' };
}

/** Messages never repeat the address: its path is often the password. */
function checkedUrl(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !['http:', 'https:'].includes(url.protocol)) {
    throw new ChartroomError('invalid', 'A webhook address must start with https:// or http://.');
  }
  if (url.username || url.password) {
    throw new ChartroomError(
      'invalid',
      'A webhook address cannot hold a user name or password. Use its secret.',
    );
  }
  return url;
}

/** The addresses that the user has set up. Only `find` gives out a path or a secret. */
export class Webhooks {
  private readonly byId = new Map<string, Webhook>();

  constructor(private readonly database: Database) {}

  async load(): Promise<void> {
    for (const webhook of await this.database.select<Webhook>('FROM webhooks'))
      this.byId.set(webhook.id, webhook);
  }

  find(id: string): Webhook | undefined {
    return this.byId.get(id);
  }

  list(): WebhookInfo[] {
    return [...this.byId.values()].map(infoOf).sort((a, b) => a.name.localeCompare(b.name));
  }

  async save(given: Omit<Webhook, 'id'> & { id?: string }): Promise<WebhookInfo> {
    const url = checkedUrl(given.url);
    const webhook = {
      id: given.id ?? randomUUID(),
      name: given.name || url.host,
      url: url.href,
      secret: given.secret,
    };
    await this.database.transact(({ connection }) =>
      connection.run('INSERT OR REPLACE INTO webhooks VALUES ($id, $name, $url, $secret)', webhook),
    );
    this.byId.set(webhook.id, webhook);
    return infoOf(webhook);
  }

  async remove(id: string): Promise<void> {
    await this.database.transact(({ connection }) =>
      connection.run('DELETE FROM webhooks WHERE id = $1', [id]),
    );
    this.byId.delete(id);
  }
}
