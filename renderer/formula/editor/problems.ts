import { linter, type Diagnostic } from '@codemirror/lint';
import type { Extension } from '@codemirror/state';
import type { ErrorInfo } from '@shared/errors';
import { withoutPosition } from '@shared/formula/errors';
import { clamp } from '@shared/util/clamp';

const CHECK_DELAY_MILLIS = 350;

/** Underlines the fault that `check` finds, once typing pauses. */
export function problems(check: (source: string) => ErrorInfo | undefined): Extension {
  return linter(
    ({ state: { doc } }): Diagnostic[] => {
      const problem = check(doc.toString());
      if (!problem) return [];
      const to = Math.min(doc.length, problem.span?.to ?? 1);
      // A fault at the very end covers no text, so the last character is underlined.
      const from = clamp(problem.span?.from ?? 0, 0, to - 1);
      return [{ from, to, severity: 'error', message: withoutPosition(problem.message) }];
    },
    { delay: CHECK_DELAY_MILLIS },
  );
}
