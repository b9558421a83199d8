import { defineStore } from 'pinia';
import { z } from 'zod';
import { persisted } from '../app/persisted';
import type { MenuItem } from '../ui/menu';

const viewSchema = z.object({
  /** Ids of columns. */
  hidden: z.array(z.string()).default([]),
  oldestFirst: z.boolean().default(false),
  latestBar: z.boolean().default(false),
  markBars: z.boolean().default(true),
  codes: z.boolean().default(false),
  colorText: z.boolean().default(true),
  highlight: z.boolean().default(false),
  indent: z.boolean().default(false),
});

const SWITCHES = {
  oldestFirst: 'Oldest first',
  latestBar: 'Latest bar only',
  markBars: 'Rule between bars',
  codes: 'Levels as codes',
  colorText: 'Colour the text by level',
  highlight: 'Highlight lines by level',
  indent: 'Indent by level',
};

/** How the console shows any formula's lines. */
export const useConsoleView = defineStore('formula-console', () => {
  const view = persisted('formula.console', viewSchema, viewSchema.parse({}));

  function menu(columns: readonly { id: string; title: string }[]): MenuItem[] {
    const { hidden } = view.value;
    return [
      ...(Object.keys(SWITCHES) as (keyof typeof SWITCHES)[]).map((name) => ({
        label: SWITCHES[name],
        checked: view.value[name],
        keepOpen: true,
        run: () => (view.value[name] = !view.value[name]),
      })),
      'separator',
      {
        label: 'Columns',
        items: columns.map(({ id, title }) => ({
          label: title,
          checked: !hidden.includes(id),
          keepOpen: true,
          run: () =>
            (view.value.hidden = hidden.includes(id)
              ? hidden.filter((other) => other !== id)
              : [...hidden, id]),
        })),
      },
    ];
  }

  return { view, menu };
});
