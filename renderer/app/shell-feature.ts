import { watchEffect, type Ref } from 'vue';
import { z } from 'zod';
import { shell } from '../bridge/shell';
import { openDialog, openDialogs } from '../ui/dialogs';
import AboutSettings from './AboutSettings.vue';
import AppearanceSettings from './AppearanceSettings.vue';
import CommandPalette from './CommandPalette.vue';
import { registerCommandGroup, registerKeyHints, runCommand, type Command } from './commands';
import DataStatus from './DataStatus.vue';
import type { WindowFeature } from './feature';
import JobStatus from './JobStatus.vue';
import { useKeyboard } from './keyboard';
import { useLayoutStore } from './layout';
import { useNavigationStore } from './navigation';
import { persisted } from './persisted';
import { pickSymbol } from './pick-symbol';
import SettingsDialog from './SettingsDialog.vue';
import ShortcutSheet from './ShortcutSheet.vue';
import SymbolButton from './SymbolButton.vue';
import { useThemeStore } from './theme';
import WindowButtons from './WindowButtons.vue';

const RECENT_COMMANDS = 5;

async function searchSymbol(typed?: string): Promise<void> {
  const symbol = await pickSymbol({ typed });
  if (!symbol) return;
  // A maximised panel would hide the chart that was asked for.
  useLayoutStore().bottom.maximized = false;
  useNavigationStore().show({ symbol });
}

async function openPalette(recent: Ref<string[]>): Promise<void> {
  const id = await openDialog<string>(CommandPalette, { recent: recent.value });
  if (!id) return;
  recent.value = [...new Set([id, ...recent.value])].slice(0, RECENT_COMMANDS);
  // Once the palette has given the focus back.
  setTimeout(() => void runCommand(id));
}

function symbolCommands(): Omit<Command, 'group'>[] {
  const navigation = useNavigationStore();
  return [
    { id: 'symbol.search', title: 'Search symbols', keys: ['/'], run: () => searchSymbol() },
    {
      id: 'symbol.next',
      title: 'Next symbol in the list',
      keys: ['Space', 'ArrowDown'],
      run: () => navigation.list?.step(1),
    },
    {
      id: 'symbol.previous',
      title: 'Previous symbol in the list',
      keys: ['Shift+Space', 'ArrowUp'],
      run: () => navigation.list?.step(-1),
    },
  ];
}

function windowCommands(): Omit<Command, 'group'>[] {
  const theme = useThemeStore();
  const layout = useLayoutStore();
  const recent = persisted('palette.recent', z.array(z.string()), []);
  return [
    {
      id: 'palette.open',
      title: 'Commands',
      keys: ['Mod+K'],
      whileTyping: true,
      run: () => openPalette(recent),
    },
    {
      id: 'settings.open',
      title: 'Settings',
      keys: ['Mod+,'],
      whileTyping: true,
      run: () => openDialog(SettingsDialog),
    },
    { id: 'shortcuts.open', title: 'Keyboard shortcuts', keys: ['?'], run: () => openDialog(ShortcutSheet) },
    {
      id: 'about.open',
      title: 'About Chartroom',
      run: () => openDialog(SettingsDialog, { section: 'about' }),
    },
    { id: 'theme.toggle', title: 'Switch between the dark and light theme', run: theme.toggle },
    { id: 'theme.system', title: 'Follow the system’s theme', run: () => (theme.choice = 'system') },
    {
      id: 'theme.color-blind',
      title: 'Switch colour-blind safe colours',
      run: () => (theme.colorBlind = !theme.colorBlind),
    },
    {
      id: 'dock.side',
      title: 'Show or hide the side panel',
      keys: ['Mod+B'],
      run: () => (layout.side.open = !layout.side.open),
    },
    {
      id: 'dock.bottom',
      title: 'Show or hide the bottom panel',
      keys: ['Mod+J'],
      run: () => (layout.bottom.open = !layout.bottom.open),
    },
    {
      id: 'dock.maximize',
      title: 'Maximise or restore the bottom panel',
      keys: ['Alt+M'],
      run: layout.toggleMaximized,
    },
  ];
}

/** The window's own parts: symbol search, palette, settings and status. */
export const shellFeature: WindowFeature = {
  setup() {
    const navigation = useNavigationStore();
    registerCommandGroup('Symbols', symbolCommands());
    registerCommandGroup('Window', windowCommands());
    registerKeyHints('Window', { 'Leave a field, menu or dialog': 'Escape' });
    registerKeyHints('Chart', { 'Star a study in the list': 'Shift+Enter' });
    registerKeyHints('Tables', {
      'First or last row': ['Home', 'End'],
      'Ten rows up or down': ['PgUp', 'PgDn'],
      'Open the row': 'Enter',
      'Remove the row': 'Delete',
      'Menu of a row or heading': 'Shift+F10',
    });
    useKeyboard((typed) => void searchSymbol(typed));
    // Like the keys, the native menu waits while a dialog is open.
    shell?.onCommand((id) => void (openDialogs.length === 0 && runCommand(id)));
    watchEffect(() => {
      document.title = navigation.symbol
        ? `${navigation.symbol} ${navigation.timeframe} · Chartroom`
        : 'Chartroom';
    });
  },
  toolbar: [
    { order: 0, side: 'left', component: SymbolButton },
    { order: 100, side: 'right', component: WindowButtons },
  ],
  status: [
    { order: 0, side: 'left', component: DataStatus },
    { order: 90, side: 'left', component: JobStatus },
  ],
  settings: [
    { id: 'appearance', title: 'Appearance', order: 0, component: AppearanceSettings },
    { id: 'about', title: 'About', order: 100, component: AboutSettings },
  ],
};
