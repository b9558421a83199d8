import type { Alert, LogEntry } from '@shared/alerts/alert';
import type { AlertNotice } from '@shared/api/alerts';
import { formatCount, formatNumber } from '@shared/market/format';
import type { Services } from '../services';

/** More firings than this at once are told as one summary. */
const MAX_SEPARATE = 3;
const NAMED_SYMBOLS = 6;
/** Firings that follow an announcement this closely wait for each other, as when a feed closes many bars. */
const GATHER_MILLIS = 1500;

export interface Announcement {
  alert: Pick<Alert, 'notify' | 'sound'>;
  entry: LogEntry;
}

function noticesOf(entries: readonly LogEntry[]): AlertNotice[] {
  if (entries.length <= MAX_SEPARATE) {
    return entries.map((entry) => ({
      title: `Alert on ${entry.symbol}${entry.late ? ' (late)' : ''}`,
      body: entry.message,
      entry,
    }));
  }
  const symbols = [...new Set(entries.map(({ symbol }) => symbol))];
  const more =
    symbols.length > NAMED_SYMBOLS ? ` and ${formatNumber(symbols.length - NAMED_SYMBOLS, 0)} more` : '';
  const title = `${formatCount(entries.length, 'alert')} fired`;
  return [
    { title, body: `${symbols.slice(0, NAMED_SYMBOLS).join(', ')}${more}. See the alert log.`, entry: null },
  ];
}

/** Tells the desktop and the window that something went wrong which nobody was waiting for. */
export function announceTrouble(
  { host, events }: Pick<Services, 'host' | 'events'>,
  title: string,
  body: string,
): void {
  events.emit('alerts.fired', { notices: [{ title, body, entry: null }], sound: false });
  host.notify({ title, body });
}

/** Tells the desktop and the window about firings that are already in the log. */
export class Announcer {
  private held: Announcement[] = [];
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly services: Pick<Services, 'host' | 'events'>) {}

  announce(firings: readonly Announcement[]): void {
    this.held = this.held.concat(firings);
    if (!this.timer) this.flush();
  }

  close(): void {
    this.flush();
    clearTimeout(this.timer);
  }

  private flush(): void {
    const firings = this.held.splice(0);
    clearTimeout(this.timer);
    this.timer = undefined;
    if (firings.length === 0) return;
    this.timer = setTimeout(() => this.flush(), GATHER_MILLIS).unref();
    const notices = noticesOf(firings.filter(({ alert }) => alert.notify).map(({ entry }) => entry));
    this.services.events.emit('alerts.fired', { notices, sound: firings.some(({ alert }) => alert.sound) });
    for (const { title, body } of notices) this.services.host.notify({ title, body });
  }
}
