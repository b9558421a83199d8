import { expect, it } from 'vitest';
import { checkTemplate, fillTemplate, placeholdersOf } from '@shared/alerts/message';
import { BODY_TEMPLATES, DEFAULT_BODY } from '@shared/alerts/order-templates';
import { defaultSymbolInfo } from '@shared/market/symbol';

const plots = [{ names: ['rsi', 'RSI'], value: 0.1 + 0.2 }];
const firing = {
  time: Date.UTC(2025, 0, 6, 14),
  open: 1,
  high: 2,
  low: 8e-7,
  close: 1.5,
  volume: NaN,
  value: 1,
  level: 2,
  plots,
  late: false,
};
const valuesFor = (symbol) =>
  placeholdersOf(firing, {
    name: 'n',
    info: defaultSymbolInfo(symbol),
    timeframe: '4h',
    now: Date.UTC(2025, 0, 6, 18),
  });

it("fills TradingView's placeholders and leaves unknown ones", () => {
  const template =
    '{{ticker}} {{interval}} {{ low }} {{volume}} {{time}} {{timenow}} {{plot_0}} {{plot("RSI")}} {{constructor}}';
  expect(fillTemplate(template, valuesFor('ES'))).toBe(
    'ES 240 0.0000008 n/a 2025-01-06T14:00:00Z 2025-01-06T18:00:00Z 0.3 0.3 {{constructor}}',
  );
});

it('keeps JSON valid whatever the values hold', () => {
  const symbol = 'A"\\\n$&{{close}}';
  const template = '{"a\\"": "{{plot("RSI")}} {{ticker}}", "b": {{ticker}}, "c": {{close}}, "d": {{volume}}}';
  expect(JSON.parse(fillTemplate(template, valuesFor(symbol)))).toEqual({
    'a"': `0.3 ${symbol}`,
    b: symbol,
    c: 1.5,
    d: null,
  });
});

it('ships PineConnector orders as its plain text: licence, command, symbol, settings', () => {
  const values = { secret: '60123456789', ticker: 'EURUSD', plot_0: 1.158, plot_1: 1.15, plot_2: 1.17 };
  const orders = BODY_TEMPLATES.filter(({ name }) => name.startsWith('PineConnector'));
  expect(orders.map(({ body }) => fillTemplate(body, values))).toEqual([
    '60123456789,buy,EURUSD,risk=0.01',
    '60123456789,sell,EURUSD,risk=0.01',
    '60123456789,buylimit,EURUSD,price=1.158,risk=0.01,sl=1.15,tp=1.17',
    '60123456789,closelong,EURUSD',
    '60123456789,closeshort,EURUSD',
  ]);
});

it('ships bodies that are JSON, and refuses one that only looks it', () => {
  const json = BODY_TEMPLATES.filter(({ name }) => !name.startsWith('PineConnector'));
  for (const body of [DEFAULT_BODY, ...json.map((template) => template.body)]) {
    expect(JSON.parse(fillTemplate(body, valuesFor('ES')))).toBeTypeOf('object');
  }
  expect(() => checkTemplate('{"a": {{close}},}', 'The body')).toThrow(/starts like JSON/);
  expect(() => checkTemplate('{{ticker}} is "up', 'The body')).not.toThrow();
});
