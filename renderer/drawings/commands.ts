import {
  ArrowDown,
  ArrowUp,
  BringToFront,
  ClipboardPaste,
  Copy,
  CopyPlus,
  Download,
  EyeOff,
  Lock,
  Redo2,
  SendToBack,
  Settings,
  Trash2,
  Undo2,
  Upload,
} from '@lucide/vue';
import { TOOL_GROUPS, TOOLS } from '@shared/drawings/registry';
import type { DrawingTool } from '@shared/drawings/tool';
import { registerCommands, type Command } from '../app/commands';
import { useNavigationStore } from '../app/navigation';
import {
  deleteDrawings,
  editDrawing,
  exportDrawings,
  idsOf,
  importDrawings,
  pasteDrawings,
  restack,
  selectNeighbour,
  toggleFlag,
} from './actions';
import { activeChart, drawingCharts } from './charts';
import { useClipboard } from './clipboard';
import { useDrawingsStore } from './drawings-store';
import { toolIcon } from './icons';
import { useToolStore } from './tool-store';
import { toolbarCommands } from './toolbar-commands';

const TOOL_KEYS = new Map([
  ['trend-line', 'Alt+T'],
  ['horizontal-line', 'Alt+H'],
  ['horizontal-ray', 'Alt+J'],
  ['vertical-line', 'Alt+V'],
  ['fibonacci-retracement', 'Alt+F'],
  ['rectangle', 'Alt+Shift+R'],
]);

export const toolCommandId = ({ id }: DrawingTool): string => `draw.${id}`;

export function armTool(tool: DrawingTool): void {
  const tools = useToolStore();
  tools.toolbar.recent[TOOL_GROUPS.find((group) => group.tools.includes(tool))!.name] = tool.id;
  tools.arm(tool);
}

/** As in TradingView, the key of a one-point line drops it under the pointer at once. */
function toolCommand(tool: DrawingTool): Command {
  const key = TOOL_KEYS.get(tool.id);
  const dropped = (): boolean =>
    [...drawingCharts.values()].some(({ placing }) => placing.placeAtPointer(tool));
  return {
    id: toolCommandId(tool),
    title: `Draw: ${tool.name}`,
    group: 'Drawing tools',
    icon: toolIcon(tool.id),
    keys: key ? [key] : undefined,
    run: () => armTool(tool),
    runByKey: () => (tool.anchors === 1 && dropped()) || armTool(tool),
  };
}

export function registerDrawingCommands(): void {
  const store = useDrawingsStore();
  const tools = useToolStore();
  const clipboard = useClipboard();
  const navigation = useNavigationStore();
  const some = (): boolean => store.selected.length > 0;
  const any = (): boolean => store.current.length > 0;
  const busy = (): boolean => tools.armed !== null || activeChart()?.placing.busy === true;
  const copyable = (): boolean => some() && !window.getSelection()?.toString();

  function escape(): void {
    if (!busy()) return store.select([]);
    activeChart()?.placing.stop();
    tools.arm(null);
  }

  function cut(): Promise<void> {
    clipboard.copy(store.selected);
    return deleteDrawings(store.selected);
  }

  function paste(): void {
    // Pasting again steps on from the last copy.
    const added = pasteDrawings(clipboard.drawings);
    if (added.length > 0) clipboard.copy(added);
  }

  const commands: Omit<Command, 'group'>[] = [
    {
      id: 'drawings.undo',
      title: 'Undo',
      keys: ['Mod+Z'],
      icon: Undo2,
      enabled: () => store.canUndo,
      run: store.undo,
    },
    {
      id: 'drawings.redo',
      title: 'Redo',
      keys: ['Mod+Y', 'Mod+Shift+Z'],
      icon: Redo2,
      enabled: () => store.canRedo,
      run: store.redo,
    },
    {
      id: 'drawings.escape',
      title: 'Stop drawing or deselect',
      keys: ['Escape'],
      enabled: () => busy() || some(),
      run: escape,
    },
    {
      id: 'drawings.place',
      title: 'Place the chosen tool',
      keys: ['Enter'],
      overControls: true,
      enabled: () => tools.armed !== null,
      run: () => activeChart()?.placing.placeInView(),
    },
    {
      id: 'drawings.edit',
      title: 'Drawing settings…',
      keys: ['Enter'],
      icon: Settings,
      enabled: () => store.selected.length === 1,
      run: () => editDrawing(store.selected[0]),
    },
    {
      id: 'drawings.delete',
      title: 'Delete drawing',
      danger: true,
      keys: ['Delete', 'Backspace'],
      icon: Trash2,
      enabled: some,
      run: () => deleteDrawings(store.selected),
    },
    {
      id: 'drawings.clone',
      title: 'Clone drawing',
      keys: ['Mod+D'],
      icon: CopyPlus,
      enabled: some,
      run: () => pasteDrawings(store.selected),
    },
    {
      id: 'drawings.copy',
      title: 'Copy drawing',
      keys: ['Mod+C'],
      icon: Copy,
      enabled: copyable,
      run: () => clipboard.copy(store.selected),
    },
    { id: 'drawings.cut', title: 'Cut drawing', keys: ['Mod+X'], enabled: copyable, run: cut },
    {
      id: 'drawings.paste',
      title: 'Paste drawing',
      keys: ['Mod+V'],
      icon: ClipboardPaste,
      enabled: () => clipboard.drawings.length > 0,
      run: paste,
    },
    {
      id: 'drawings.select-all',
      title: 'Select all drawings',
      keys: ['Mod+A'],
      enabled: any,
      run: () => store.select(idsOf(store.current)),
    },
    {
      id: 'drawings.front',
      title: 'Bring to front',
      icon: BringToFront,
      enabled: some,
      run: () => restack(store.selected, 'front'),
    },
    {
      id: 'drawings.forward',
      title: 'Bring forward',
      keys: ['Mod+]'],
      icon: ArrowUp,
      enabled: some,
      run: () => restack(store.selected, 'forward'),
    },
    {
      id: 'drawings.backward',
      title: 'Send backward',
      keys: ['Mod+['],
      icon: ArrowDown,
      enabled: some,
      run: () => restack(store.selected, 'backward'),
    },
    {
      id: 'drawings.back',
      title: 'Send to back',
      icon: SendToBack,
      enabled: some,
      run: () => restack(store.selected, 'back'),
    },
    {
      id: 'drawings.next',
      title: 'Select the next drawing',
      keys: [']'],
      enabled: any,
      run: () => selectNeighbour(-1),
    },
    {
      id: 'drawings.previous',
      title: 'Select the previous drawing',
      keys: ['['],
      enabled: any,
      run: () => selectNeighbour(1),
    },
    {
      id: 'drawings.lock',
      title: 'Lock or unlock drawing',
      icon: Lock,
      enabled: some,
      run: () => toggleFlag(store.selected, 'locked'),
    },
    {
      id: 'drawings.hide',
      title: 'Hide or show drawing',
      icon: EyeOff,
      enabled: some,
      run: () => toggleFlag(store.selected, 'hidden'),
    },
    {
      id: 'drawings.lock-all',
      title: 'Lock or unlock all drawings',
      icon: Lock,
      enabled: any,
      run: () => toggleFlag(store.current, 'locked'),
    },
    {
      id: 'drawings.hide-all',
      title: 'Hide or show all drawings',
      keys: ['Mod+Alt+H'],
      icon: EyeOff,
      run: () => (tools.allHidden = !tools.allHidden),
    },
    {
      id: 'drawings.delete-all',
      title: 'Delete all drawings',
      danger: true,
      icon: Trash2,
      enabled: any,
      run: () => deleteDrawings(store.current),
    },
    {
      id: 'drawings.export',
      title: 'Export drawings…',
      icon: Download,
      enabled: any,
      run: () => exportDrawings(navigation.symbol!),
    },
    {
      id: 'drawings.import',
      title: 'Import drawings…',
      icon: Upload,
      enabled: () => navigation.symbol !== null,
      run: () => importDrawings(navigation.symbol!),
    },
    ...toolbarCommands(),
  ];
  registerCommands([
    ...commands.map((command) => ({ ...command, group: 'Drawings' })),
    ...TOOLS.map(toolCommand),
  ]);
}
