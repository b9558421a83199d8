import {
  acceptCompletion,
  closeBrackets,
  closeBracketsKeymap,
  closeCompletion,
} from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching, indentUnit } from '@codemirror/language';
import { EditorState, Prec, type Extension } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';

/** Keys and text behaviour. Tab is left to move the focus, unless it accepts a completion. */
export function editing(singleLine: boolean, submit: () => void): Extension {
  const run = (): boolean => (submit(), true);
  return [
    // Closing the list must not also close a dialog around the editor.
    Prec.highest(keymap.of([{ key: 'Escape', run: closeCompletion, stopPropagation: true }])),
    keymap.of([
      { key: 'Mod-Enter', run },
      ...(singleLine ? [{ key: 'Enter', run }] : []),
      { key: 'Tab', run: acceptCompletion },
      ...closeBracketsKeymap,
      ...defaultKeymap,
      ...historyKeymap,
    ]),
    history(),
    closeBrackets(),
    bracketMatching(),
    indentUnit.of('    '),
    EditorState.languageData.of(() => [{ commentTokens: { line: '//' } }]),
    EditorView.lineWrapping,
    singleLine ? [] : lineNumbers(),
  ];
}
