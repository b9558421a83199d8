import type { EventBus } from '../events';
import type { RenameFollower } from '../store/rename-follower';
import type { AlertLibrary } from './alert-library';
import type { AlertRunner } from './runner';

/** Alerts keep their place under a symbol's new name, so that nothing fires again and nothing is missed. */
export function followRenames(
  { alerts }: AlertLibrary,
  runner: AlertRunner,
  events: EventBus,
): RenameFollower {
  return {
    inTurn: (rename) => runner.inTurn(rename),
    async follow(transaction, { from, to }) {
      const edits = alerts.all().flatMap(({ id: alert }) => {
        const positions = runner.positions.of(alert);
        if (!positions.has(from) && !positions.has(to)) return [];
        return [
          { alert, symbol: to, position: positions.get(from) ?? null },
          { alert, symbol: from, position: null },
        ];
      });
      await runner.positions.saveIn(transaction, edits);
      await transaction.connection.run('UPDATE alert_log SET symbol = $2 WHERE symbol = $1', [from, to]);
      transaction.afterCommit(() => {
        events.emit('alerts.changed', null);
        events.emit('alerts.logged', null);
      });
    },
  };
}
