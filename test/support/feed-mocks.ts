// Loopback stand-ins for Binance and Yahoo, written from their documented and published replies.
import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { vi } from 'vitest';
import { WebSocketServer } from 'ws';

const DAY_SECONDS = 86_400;
const YAHOO_DAYS_KEPT = { '1m': 30, '2m': 60, '5m': 60, '15m': 60, '1h': 730 };

export type Kline = { time: number; close: number };
/** `time` is in seconds, and prices are as Yahoo gives them: adjusted for splits. */
export type YahooRow = { time: number; close: number | null; volume?: number; flat?: boolean };
export type YahooTicker = {
  daily: YahooRow[];
  intraday?: YahooRow[];
  meta?: object;
  events?: Record<string, Record<string, number>[]>;
};
export type Fault = (response: ServerResponse) => void;

export function reply(status: number, body: unknown = '', headers = {}): Fault {
  return (response) =>
    response.writeHead(status, headers).end(typeof body === 'string' ? body : JSON.stringify(body));
}

const pricesOf = (close: number, volume = 12.5) =>
  [close - 1, close + 2, close - 2, close, volume].map((value) => value.toFixed(8));

function klinesReply(all: Kline[] | undefined, query: URLSearchParams) {
  if (!all) return reply(400, { code: -1121, msg: 'Invalid symbol.' });
  const limit = Math.min(1000, Number(query.get('limit') ?? 500));
  const inRange = all.filter(
    ({ time }) => time >= Number(query.get('startTime')) && time <= Number(query.get('endTime') ?? Infinity),
  );
  const page = query.has('startTime') ? inRange.slice(0, limit) : inRange.slice(-limit);
  return reply(
    200,
    page.map(({ time, close }) => [time, ...pricesOf(close), time + 59_999, '0', 3, '0', '0', '0']),
  );
}

function chartReply(ticker: YahooTicker | undefined, query: URLSearchParams) {
  const refuse = (status, code, description) =>
    reply(status, { chart: { result: null, error: { code, description } } });
  if (!ticker) return refuse(404, 'Not Found', 'No data found, symbol may be delisted');
  const [from, to, interval] = [
    Number(query.get('period1')),
    Number(query.get('period2')),
    query.get('interval')!,
  ];
  const kept = YAHOO_DAYS_KEPT[interval];
  if (from <= Date.now() / 1000 - kept * DAY_SECONDS || (interval === '1m' && to - from > 7 * DAY_SECONDS)) {
    return refuse(
      422,
      'Unprocessable Entity',
      `${interval} data not available for startTime=${from} and endTime=${to}.`,
    );
  }
  const rows = (kept ? ticker.intraday! : ticker.daily).filter(({ time }) => time >= from && time < to);
  const price = (scale: number) =>
    rows.map(({ close, flat }) => close && Math.fround(flat ? close : close * scale));
  const quote = {
    open: price(1),
    high: price(1.25),
    low: price(0.75),
    close: price(1),
    volume: rows.map(({ close, volume }) => close && (volume ?? 1000)),
  };
  const events = Object.entries(ticker.events ?? {}).map(([kind, list]) => [
    kind,
    Object.fromEntries(
      list.filter(({ date }) => date >= from && date < to).map((event) => [event.date, event]),
    ),
  ]);
  const meta = {
    currency: 'USD',
    exchangeTimezoneName: 'America/New_York',
    firstTradeDate: ticker.daily[0]?.time,
    ...ticker.meta,
  };
  const result =
    rows.length === 0
      ? { meta, indicators: { quote: [{}] } }
      : {
          meta,
          timestamp: rows.map(({ time }) => time),
          events: Object.fromEntries(events),
          indicators: { quote: [quote] },
        };
  return reply(200, { chart: { result: [result], error: null } });
}

/** Serves both providers, and points this process and its children at itself. The caller closes it. */
export async function startFeedMock() {
  const binance = new Map<string, Kline[]>();
  const yahoo = new Map<string, YahooTicker>();
  /** Each answers one request, before any sound reply. */
  const faults: Fault[] = [];
  const requests: { url: URL; at: number }[] = [];
  const server = createServer((request, response) => {
    const url = new URL(request.url!, 'http://mock');
    const { pathname, searchParams } = url;
    requests.push({ url, at: Date.now() });
    const answer =
      faults.shift() ??
      (pathname === '/api/v3/klines'
        ? klinesReply(binance.get(searchParams.get('symbol')!), searchParams)
        : chartReply(
            yahoo.get(decodeURIComponent(pathname.replace('/v8/finance/chart/', ''))),
            searchParams,
          ));
    answer(response);
  });
  const sockets = new WebSocketServer({ server, path: '/stream' });
  const streams = new WeakMap<object, string[]>();
  sockets.on('connection', (socket, request) =>
    streams.set(socket, request.url!.split('streams=')[1].split('/')),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  vi.stubEnv('CHARTROOM_FEED_URL', address);
  const dropSockets = () => sockets.clients.forEach((socket) => socket.terminate());

  return {
    address,
    binance,
    yahoo,
    faults,
    requests,
    dropSockets,
    tick(symbol: string, interval: string, { time, close }: Kline, closed: boolean, volume?: number) {
      const [o, h, l, c, v] = pricesOf(close, volume);
      const stream = `${symbol.toLowerCase()}@kline_${interval}`;
      const k = { t: time, s: symbol, i: interval, o, h, l, c, v, x: closed };
      const message = JSON.stringify({ stream, data: { e: 'kline', E: Date.now(), s: symbol, k } });
      for (const socket of sockets.clients) if (streams.get(socket)?.includes(stream)) socket.send(message);
    },
    /** Breaks every connection from now on, while keeping the port. */
    goOffline() {
      dropSockets();
      server.closeAllConnections();
      server.on('connection', (socket) => socket.destroy());
    },
    close() {
      vi.stubEnv('CHARTROOM_FEED_URL', 'off');
      dropSockets();
      server.close().closeAllConnections();
    },
  };
}
