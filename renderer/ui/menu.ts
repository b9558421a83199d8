import { nextTick, shallowRef, type Component } from 'vue';

export interface MenuAction {
  label: string;
  icon?: Component;
  shortcut?: string;
  /** A quiet note after the label. */
  detail?: string;
  checked?: boolean;
  disabled?: boolean;
  danger?: boolean;
  /** For one of several switches: the menu waits for the next. */
  keepOpen?: boolean;
  run?(): unknown;
  /** Makes it a submenu. */
  items?: MenuItem[];
}

export type MenuItem = MenuAction | { heading: string } | 'separator';

export const contextMenu = shallowRef<{ x: number; y: number; items: MenuItem[] }>();

export type MenuPlace = Pick<MouseEvent, 'clientX' | 'clientY'>;

/** For a menu opened by a key, which has no place of its own. */
export function placeBelow(element: Element): MenuPlace {
  const { left, bottom } = element.getBoundingClientRect();
  return { clientX: left, clientY: bottom };
}

let opener: Element | null = null;

export function noteMenuOpener(): void {
  opener = document.activeElement;
}

/** The focus returns to where it was before the menu, unless it has moved on. */
export function focusMenuOpener(): void {
  if (document.activeElement === document.body && opener instanceof HTMLElement)
    opener.focus({ preventScroll: true });
}

export async function closeContextMenu(): Promise<void> {
  contextMenu.value = undefined;
  await nextTick();
  focusMenuOpener();
}

export function openContextMenu(at: MenuPlace, items: MenuItem[]): void {
  noteMenuOpener();
  contextMenu.value = { x: at.clientX, y: at.clientY, items };
}
