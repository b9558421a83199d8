import { z } from 'zod';
import { symbolSchema, timeframeSchema } from '../market/symbol';
import type { Timeframe } from '../market/timeframe';
import { conditionSchema } from './condition';

export const MAX_ALERTS = 50_000;
const MAX_MESSAGE_LENGTH = 4000;
export const FREQUENCIES = ['once', 'bar', 'bar-close', 'every'] as const;

export const alertIdSchema = z.string().min(1).max(64);
const template = z
  .string()
  .max(MAX_MESSAGE_LENGTH, `A message has at most ${MAX_MESSAGE_LENGTH} characters.`);

const scopeSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('symbol'), symbol: symbolSchema }),
  z.object({ kind: z.literal('watchlist'), id: alertIdSchema }),
  z.object({ kind: z.literal('all') }),
]);

/** What decides on which bars an alert fires. */
export const triggerSchema = z.object({
  condition: conditionSchema,
  /** With several symbols, `once` is once for each. */
  frequency: z.enum(FREQUENCIES).default('once'),
  /** The least time between two firings of an `every` alert. */
  cooldownMinutes: z.number().min(0).max(1_000_000).default(5),
});

export const alertSchema = triggerSchema.extend({
  /** Left out, a new alert is made. */
  id: alertIdSchema.optional(),
  /** Empty, the condition names it. */
  name: z.string().trim().max(200).default(''),
  scope: scopeSchema,
  /** Left out, each symbol's default. */
  timeframe: timeframeSchema.optional(),
  /** May hold placeholders. Empty, the condition describes the firing. */
  message: template.default(''),
  expiresAt: z.number().nullable().default(null),
  paused: z.boolean().default(false),
  /** Until then firings are logged, but nothing is shown or sent. */
  snoozedUntil: z.number().nullable().default(null),
  notify: z.boolean().default(true),
  sound: z.boolean().default(true),
  webhook: z
    .object({ id: alertIdSchema, body: template.default(''), sendLate: z.boolean().default(false) })
    .nullable()
    .default(null),
});

export type Scope = z.output<typeof scopeSchema>;
export type Trigger = z.output<typeof triggerSchema>;
export type Frequency = Trigger['frequency'];
export type AlertDraft = z.output<typeof alertSchema>;

export interface Alert extends AlertDraft {
  id: string;
  createdAt: number;
  /** Where it has typed prices: the trading date that they are prices of. Later splits divide them. */
  pricedOn?: number;
}

export type AlertState = 'active' | 'snoozed' | 'paused' | 'fired' | 'expired' | 'broken';

export interface AlertStatus extends Alert {
  /** The condition in words. */
  description: string;
  state: AlertState;
  /** Why it cannot be judged, on all of its symbols or on some. */
  problem: string | null;
  symbols: number;
  /** The newest bar among its symbols, and the instant at which that bar closes. */
  data: { time: number; timeframe: Timeframe; timezone: string; closesAt: number } | null;
  /** For one symbol: the subject's latest value and the nearest level that would fire it. */
  reading: { value: number; level: number } | null;
  firings: number;
}

export interface Delivery {
  state: 'pending' | 'sent' | 'failed' | 'skipped';
  attempts: number;
  /** Why the last attempt failed, or why none was made. */
  problem: string | null;
}

export interface LogEntry {
  id: number;
  alert: string;
  name: string;
  symbol: string;
  timeframe: Timeframe;
  /** The bar's. */
  time: number;
  /** When it was logged. */
  firedAt: number;
  close: number;
  message: string;
  late: boolean;
  read: boolean;
  webhook: Delivery | null;
}

/** A webhook as the window may see it: its path and secret never leave the engine. */
export interface WebhookInfo {
  id: string;
  name: string;
  origin: string;
  hasSecret: boolean;
}
