import { nextTick, shallowRef, type Component } from 'vue';

export interface MenuAction {
  label: string;
  icon?: Component;
  shortcut?: string;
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

let opener: Element | null = null;

/** It has no button to give the focus back to, so the focus returns to where it was, unless it has moved on. */
export async function closeContextMenu(): Promise<void> {
  contextMenu.value = undefined;
  await nextTick();
  if (document.activeElement === document.body && opener instanceof HTMLElement)
    opener.focus({ preventScroll: true });
}

export function openContextMenu(at: { clientX: number; clientY: number }, items: MenuItem[]): void {
  opener = document.activeElement;
  contextMenu.value = { x: at.clientX, y: at.clientY, items };
}
