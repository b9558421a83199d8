import { InvalidArgumentError, Option, type Command } from 'commander';
import { ChartroomError } from '@shared/errors';

export interface TimeframeOption {
  timeframe?: string;
}

export function timeframeOption(): Option {
  return new Option(
    '--timeframe <tf>',
    'such as 5m, 4h, 1D or 1W (default: daily if imported, else the finest)',
  );
}

export function paramsOption(): Option {
  return new Option('--params <json>', `parameters by name, such as '{"length": 20}'`).argParser((text) => {
    try {
      const params: unknown = JSON.parse(text);
      if (typeof params === 'object' && params !== null && !Array.isArray(params)) return params;
    } catch {
      // One message serves both faults.
    }
    throw new InvalidArgumentError('It must be a JSON object, such as {"length": 20}.');
  });
}

/** A `preAction` hook for a command that has `--csv`. `conflicts` cannot see `--json`, which is the program's. */
export function refuseCsvWithJson(command: Command): void {
  const { csv, json } = command.optsWithGlobals<{ csv?: boolean; json?: boolean }>();
  if (csv && json) throw new ChartroomError('invalid', 'Choose either --csv or --json.');
}
