import { formatCount } from '@shared/market/format';
import { engine } from '../bridge/engine';
import { confirm } from '../ui/questions';
import { showToast } from '../ui/toasts';

/** Asks, then deletes the firings that match `search`, or all of them. */
export async function clearLog(search = ''): Promise<void> {
  const { total } = await engine.call('alerts.log', { search, limit: 0 });
  if (total === 0) return showToast({ message: 'The alert log is empty.' });
  const agreed = await confirm({
    title: 'Clear the alert log?',
    message: `This deletes ${formatCount(total, 'firing')} for good, except any whose webhook is still to be sent. Your alerts stay as they are.`,
    action: 'Clear',
    danger: true,
  });
  if (agreed) await engine.call('alerts.clearLog', { search });
}
