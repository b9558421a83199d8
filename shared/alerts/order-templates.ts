export interface BodyTemplate {
  name: string;
  body: string;
}

/** A plot stays in quotes, so that the body is still JSON for an alert that lacks it. */
function order(name: string, fields: Record<string, string | number>): BodyTemplate {
  const body = {
    secret: '{{secret}}',
    id: '{{id}}',
    symbol: '{{ticker}}',
    ...fields,
    price: fields.price ?? '{{close}}',
    time: '{{time}}',
  };
  return { name, body: JSON.stringify(body, null, 2).replace('"{{close}}"', '{{close}}') };
}

/** Comma-separated text for MetaTrader: licence id, command, symbol, settings. The licence id is the secret. */
function pineConnector(name: string, command: string, ...settings: string[]): BodyTemplate {
  return {
    name: `PineConnector: ${name}`,
    body: ['{{secret}}', command, '{{ticker}}', ...settings].join(','),
  };
}

/** Sent when a webhook's body is left empty and the alert's message is not JSON itself. */
export const DEFAULT_BODY =
  '{"id": "{{id}}", "alert": "{{name}}", "symbol": "{{ticker}}", "timeframe": "{{timeframe}}", ' +
  '"time": "{{time}}", "close": {{close}}, "message": "{{message}}"}';

/** Starting points to edit: every order bot has field names of its own. */
export const BODY_TEMPLATES: readonly BodyTemplate[] = [
  order('Entry order, long', { action: 'entry', side: 'buy', type: 'market', percent: 10, leverage: 1 }),
  order('Entry order, short', { action: 'entry', side: 'sell', type: 'market', percent: 10, leverage: 1 }),
  order('Exit order, part of a position', { action: 'exit', type: 'market', percent: 50 }),
  order('Close order, the whole position', { action: 'close', type: 'market', percent: 100 }),
  order('Plain order, which adds to or reduces a position', {
    action: 'order',
    side: 'buy',
    type: 'market',
    percent: 10,
    leverage: 1,
    margin_mode: 'isolated',
    account: 1,
  }),
  order('Limit order: quantity and price from two plots', {
    action: 'order',
    name: '{{name}}',
    exchange: '{{exchange}}',
    quote: '{{syminfo.currency}}',
    side: 'buy',
    type: 'limit',
    quantity: '{{plot_0}}',
    price: '{{plot_1}}',
  }),
  order('Exit order: stop and target from two plots', {
    action: 'exit',
    percent: 100,
    stop: '{{plot_0}}',
    limit: '{{plot_1}}',
  }),
  order('Cancel pending orders', { action: 'cancel' }),
  pineConnector('buy', 'buy', 'risk=0.01'),
  pineConnector('sell', 'sell', 'risk=0.01'),
  pineConnector(
    'limit order, stop and target from three plots',
    'buylimit',
    'price={{plot_0}}',
    'risk=0.01',
    'sl={{plot_1}}',
    'tp={{plot_2}}',
  ),
  pineConnector('close longs', 'closelong'),
  pineConnector('close shorts', 'closeshort'),
  { name: 'Discord message', body: '{"content": "{{message}}"}' },
  { name: 'Slack message', body: '{"text": "{{message}}"}' },
];
