import { z } from 'zod';
import {
  alertIdSchema,
  alertSchema,
  MAX_ALERTS,
  triggerSchema,
  type Alert,
  type AlertStatus,
  type LogEntry,
  type WebhookInfo,
} from '../alerts/alert';
import { symbolSchema, timeframeSchema } from '../market/symbol';
import type { Timeframe } from '../market/timeframe';
import { method } from './method';

export const MAX_PREVIEW_BARS = 100_000;

export const MAX_REHEARSED = 100_000;

const instant = z.number().min(-8e15).max(8e15);
const ids = z.array(alertIdSchema).max(MAX_ALERTS);
/** In a replay: typed prices go in and come out as its chart shows them, before later splits. */
const until = instant.optional();
const logSearch = z.string().max(200).default('');

export interface AlertPreview {
  timeframe: Timeframe;
  /** Of the bars on which it would have fired. A `once` alert is shown as if restarted after each. */
  times: Float64Array;
  /** How many bars were judged. */
  bars: number;
}

export interface AlertChanges {
  /** To pass as `since` next time. */
  revision: number;
  /** Those that are new or may have changed, oldest first. */
  changed: AlertStatus[];
  /** All that remain, if any has been deleted. */
  ids: string[] | null;
}

export interface LogPage {
  entries: LogEntry[];
  /** Entries that match, on all pages. */
  total: number;
  /** In the whole log. */
  unread: number;
}

/** A firing in a replay. */
export interface Rehearsed extends Pick<
  LogEntry,
  'alert' | 'name' | 'symbol' | 'timeframe' | 'time' | 'close' | 'message'
> {
  /** The instant at which its bar closed. */
  closedAt: number;
}

const rehearsalSchema = z.object({
  from: instant,
  to: instant,
  /** The latest firing so far of each alert on each symbol, where its frequency depends on it. */
  earlier: z
    .array(z.object({ alert: alertIdSchema, symbol: symbolSchema, time: instant, closedAt: instant }))
    .max(MAX_REHEARSED)
    .default([]),
});
export type RehearsalRequest = z.output<typeof rehearsalSchema>;

const webhookSchema = z.object({
  id: alertIdSchema.optional(),
  name: z.string().trim().max(100).default(''),
  url: z.string().trim().max(2000),
  /** Fills `{{secret}}` in a body as it is sent. */
  secret: z.string().max(2000).default(''),
});

export const alertsApi = {
  'alerts.list': method(z.object({})).returns<AlertStatus[]>(),
  /** The list, for a caller that keeps a copy: only what differs from the revision `since`. */
  'alerts.changes': method(z.object({ since: z.number().default(0), until })).returns<AlertChanges>(),
  /** Adds or replaces, all or none. One whose trigger, scope or timeframe is new starts from the next bar. */
  'alerts.save': method(
    z.object({
      alerts: z.array(alertSchema).max(MAX_ALERTS),
      until,
      /** For undoing a deletion: a broken alert comes back broken, instead of holding up the rest. */
      allowBroken: z.boolean().default(false),
    }),
  ).returns<Alert[]>(),
  /** Resumes paused alerts and re-arms fired ones, from the next bar. */
  'alerts.restart': method(z.object({ ids })).returns<void>(),
  'alerts.delete': method(z.object({ ids })).returns<void>(),
  'alerts.preview': method(
    triggerSchema.extend({
      symbol: symbolSchema,
      timeframe: timeframeSchema.optional(),
      until,
    }),
  ).returns<AlertPreview>(),
  /** What all but paused alerts would fire on the bars that close after `from` and by `to`. Changes nothing. */
  'alerts.rehearse': method(rehearsalSchema).returns<Rehearsed[]>(),
  /** Latest first. `search` looks in the symbol, name and message. */
  'alerts.log': method(
    z.object({
      search: logSearch,
      offset: z.number().int().min(0).default(0),
      limit: z.number().int().min(0).max(100_000).default(500),
    }),
  ).returns<LogPage>(),
  /** Without `entries`, the whole log. */
  'alerts.markRead': method(
    z.object({ entries: z.array(z.number().int()).max(100_000).optional() }),
  ).returns<void>(),
  /** Deletes the entries that match, except those whose webhook is still to be sent. */
  'alerts.clearLog': method(z.object({ search: logSearch })).returns<void>(),
  'webhooks.list': method(z.object({})).returns<WebhookInfo[]>(),
  'webhooks.save': method(webhookSchema).returns<WebhookInfo>(),
  'webhooks.delete': method(z.object({ id: alertIdSchema })).returns<void>(),
  /** Sends a failed delivery again, with the same idempotency key. */
  'webhooks.retry': method(z.object({ entry: z.number().int() })).returns<void>(),
};

/** What to tell the user about one run of the alerts. A burst is one notice. */
export interface AlertNotice {
  title: string;
  body: string;
  /** The firing that it is about; null for a summary. */
  entry: LogEntry | null;
}

export interface AlertEvents {
  /** Alerts, their state or the webhooks changed. */
  'alerts.changed': null;
  /** Entries were added, read or delivered. */
  'alerts.logged': null;
  'alerts.fired': { notices: AlertNotice[]; sound: boolean };
}
