import type { SavedFormula } from '@shared/formula/program';
import { RESEARCH_TASKS } from '../../research/research-tasks';
import { historyTask } from '../../screener/history-task';
import { screenTask } from '../../screener/screen-task';
import { alertPreviewTask, alertRehearsalTask, alertsTask } from '../../alerts/alert-tasks';
import { attendanceTask, healthTask } from '../../market/health-tasks';
import { backtestScanTask, backtestTask } from '../../backtest/backtest-tasks';
import type { Batch } from '../batch';
import { BatchReader } from '../batch-reader';
import { TaskContext, type SymbolFailure, type Task } from '../task';
import { adjustmentsTask, barsTask, locateTask, timesTask } from './bars-tasks';
import { quotesTask } from './quotes-task';
import { formulaTask, logTask } from './formula-task';
import { studyTask } from './study-task';

/** Every kind of work that the pool runs. To add one, write a `Task` and name it here. */
const TASKS = {
  adjustments: adjustmentsTask,
  alertPreview: alertPreviewTask,
  alertRehearsal: alertRehearsalTask,
  alerts: alertsTask,
  attendance: attendanceTask,
  backtest: backtestTask,
  backtestScan: backtestScanTask,
  bars: barsTask,
  formula: formulaTask,
  health: healthTask,
  locate: locateTask,
  log: logTask,
  quotes: quotesTask,
  ...RESEARCH_TASKS,
  screen: screenTask,
  screenHistory: historyTask,
  study: studyTask,
  times: timesTask,
};

export type TaskKind = keyof typeof TASKS;
export type TaskInput<Kind extends TaskKind> = Parameters<(typeof TASKS)[Kind]>[0];
export type TaskOutput<Kind extends TaskKind> = Awaited<ReturnType<(typeof TASKS)[Kind]>>;

export interface TaskMessage {
  kind: TaskKind;
  input: unknown;
  formulas: SavedFormula[];
  batch: Batch;
}

export interface TaskReply<Output = unknown> {
  output: Output;
  failures: SymbolFailure[];
  needWholeHistory: string[];
}

export async function performTask(
  { kind, input, formulas, batch }: TaskMessage,
  progress: (fraction: number) => void,
): Promise<TaskReply> {
  const context = new TaskContext(formulas, new BatchReader(batch), progress);
  const output = await (TASKS[kind] as Task<unknown, unknown>)(input, context);
  return { output, failures: context.failures, needWholeHistory: context.needWholeHistory };
}
