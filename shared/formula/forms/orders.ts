// Sizes and prices for an order that an alert's webhook sends.
import type { Pointwise } from '../compile/graph';
import { perSymbol } from '../compile/text';
import { numberValue } from '../compile/value';
import type { Form } from '../form';

/** Twelve digits drop the noise of binary arithmetic, which an exchange would refuse. */
const tidy = (value: number): number => Number(value.toPrecision(12));

const quantity: Pointwise = (units, step, leverage, size) =>
  step > 0 && leverage > 0 && size > 0
    ? tidy(Math.trunc(tidy((units * leverage) / size / step)) * step)
    : NaN;

/** `from` is the close if left out. */
function conversion(name: string, amount: string, summary: string, apply: Pointwise): Form {
  return {
    name: `order.${name}`,
    params: `${amount} from?`,
    summary,
    compile({ graph, args }) {
      const tick = perSymbol(graph, ({ info }) => info.tickSize ?? NaN);
      const from = args.from?.node() ?? graph.column('close');
      return numberValue(graph.pointwise(apply, args[amount].node(), from, tick));
    },
  };
}

export const ORDER_FORMS: readonly Form[] = [
  conversion(
    'percent_to_price',
    'percent',
    'The price so many percent above another, or above the close; below it if negative.',
    (percent, from) => tidy(from + (Math.abs(from) * percent) / 100),
  ),
  conversion(
    'percent_to_ticks',
    'percent',
    'That distance in whole ticks; na if the symbol has no tick size.',
    (percent, from, tick) => Math.sign(percent) * Math.round(tidy(Math.abs(from * percent) / 100 / tick)),
  ),
  conversion('ticks_to_price', 'ticks', 'The price so many ticks away.', (ticks, from, tick) =>
    tidy(from + ticks * tick),
  ),
  {
    name: 'order.quantity',
    params: 'units step? leverage? contract_size?',
    summary:
      'Units times leverage, in contracts, rounded towards zero to a step such as 0.001. Each is 1 if left out.',
    compile({ graph, args: { units, step, leverage, contract_size } }) {
      const factors = [step, leverage, contract_size].map((each) => each?.node() ?? graph.constant(1));
      return numberValue(graph.pointwise(quantity, units.node(), ...factors));
    },
  },
];
