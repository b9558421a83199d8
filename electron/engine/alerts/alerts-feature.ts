import { MAX_PREVIEW_BARS, type alertsApi } from '@shared/api/alerts';
import { ChartroomError, isCancellation, toErrorInfo } from '@shared/errors';
import { cutoffAt } from '@shared/market/cutoff';
import { formatCount } from '@shared/market/format';
import type { Feature } from '../feature';
import type { Services } from '../services';
import { AlertLibrary } from './alert-library';
import { announceTrouble } from './announcer';
import { withSource } from './dispatch';
import { AlertEditor, requireTarget } from './editor';
import { followRenames } from './follow-renames';
import { Recorder } from './recorder';
import { rehearse } from './rehearsal';
import { AlertRunner } from './runner';
import { StatusBoard } from './status-board';

export function alertsFeature(services: Services): Feature<typeof alertsApi> {
  const { compute, database, documents, events, market } = services;
  const library = new AlertLibrary(services);
  const recorder = new Recorder(services, library);
  const { log, outbox, webhooks } = recorder;
  const runner = new AlertRunner(services, library, recorder);
  const editor = new AlertEditor(services, library, runner, webhooks);
  const board = new StatusBoard(services, library, runner.positions);

  /** Nobody waits for a background run, and silence would read as "nothing has fired". */
  function report(error: unknown): void {
    if (isCancellation(error)) return;
    const [title, body] = ['Alerts could not run', toErrorInfo(error).message];
    announceTrouble(services, title, body);
    if (!services.resident) console.error(`${title}: ${body}`);
  }

  market.renameFollowers.push(followRenames(library, runner, events));
  market.afterChange((change) => runner.barsChanged(change).catch(report));
  documents.onChange((change) => void runner.documentsChanged(change).catch(report));

  return {
    async start() {
      await runner.inTurn(() => Promise.all([runner.positions.load(database), recorder.load()]));
      runner.catchUp().catch(report);
    },
    stop: () => runner.inTurn(() => recorder.close()),
    handlers: {
      'alerts.list': () => runner.inTurn(async () => (await board.changes()).changed),
      'alerts.changes': ({ since, until }) => runner.inTurn(() => board.changes(since, until)),
      'alerts.save': ({ alerts, ...options }) => runner.inTurn(() => editor.save(alerts, options)),
      'alerts.restart': ({ ids }) => runner.inTurn(() => editor.restart(ids)),
      'alerts.delete': ({ ids }) => runner.inTurn(() => editor.remove(ids)),
      'alerts.preview': ({ symbol, timeframe, until, ...trigger }) => {
        const target = requireTarget(services, symbol, timeframe);
        const requirements = withSource(library.requirementsOf(trigger), target);
        const input = { now: Date.now(), recipe: library.recipeOf(trigger), source: target.source };
        const tail = requirements.drawings ? Infinity : MAX_PREVIEW_BARS;
        return compute.runOn('alertPreview', input, {
          symbol,
          timeframe: target.timeframe,
          requirements,
          tail,
          until: cutoffAt(until),
        });
      },
      'alerts.rehearse': (request) => rehearse(services, library, runner, request),
      'alerts.log': (query) => runner.inTurn(() => log.page(query)),
      'alerts.markRead': async ({ entries }) => {
        await log.markRead(entries);
        events.emit('alerts.logged', null);
      },
      'alerts.clearLog': async ({ search }) => {
        await runner.inTurn(() => log.clear(search));
        events.emit('alerts.logged', null);
      },
      'webhooks.list': () => webhooks.list(),
      'webhooks.save': async (webhook) => {
        const saved = await webhooks.save(webhook);
        events.emit('alerts.changed', null);
        return saved;
      },
      'webhooks.delete': ({ id }) =>
        runner.inTurn(async () => {
          const users = library.alerts.all().filter(({ webhook }) => webhook?.id === id).length;
          if (users > 0) {
            throw new ChartroomError(
              'invalid',
              `This webhook is used by ${formatCount(users, 'alert')}. Change or delete those first.`,
            );
          }
          await webhooks.remove(id);
          events.emit('alerts.changed', null);
        }),
      'webhooks.retry': ({ entry }) => outbox.retry(entry),
    },
  };
}
