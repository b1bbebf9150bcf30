import { notifyError } from '../state/notices.ts';
import { isDesigning, useWorkspace } from '../state/workspace.ts';
import type { Action } from './feature.ts';
import { registry } from './registry.ts';

export const isEnabled = (action: Action): boolean =>
  (action.anywhere === true || isDesigning()) && (action.enabled?.() ?? true);

/** Runs some work and shows the user any error. */
export async function attempt(work: () => unknown): Promise<void> {
  try {
    await work();
  } catch (error) {
    notifyError(error);
  }
}

export function runAction(id: string): void {
  const action = registry.actions.find((other) => other.id === id);
  if (action && isEnabled(action)) void attempt(action.run);
}

export function shortcutText(shortcut: string): string {
  const mac = /Mac|iP/.test(navigator.userAgent);
  return shortcut
    .replace('Mod', mac ? '⌘' : 'Ctrl')
    .replace('Escape', 'Esc')
    .replace('Arrow', '');
}

function matches(shortcut: string, event: KeyboardEvent): boolean {
  const parts = shortcut.split(/\+(?=.)/);
  const key = parts.at(-1)!;
  // Whether a symbol needs Shift depends on the keyboard.
  const symbol = /^[^a-z]$/i.test(key);
  return (
    key.toLowerCase() === event.key.toLowerCase() &&
    parts.includes('Mod') === (event.ctrlKey || event.metaKey) &&
    parts.includes('Alt') === event.altKey &&
    (symbol || parts.includes('Shift') === event.shiftKey)
  );
}

const WHILE_TYPING = ['Mod+S', 'Mod+O', 'Mod+K'];

/** Whether the focused element needs this key for itself. */
function keyIsTaken(event: KeyboardEvent): boolean {
  const within = (selector: string): boolean =>
    event.target instanceof Element && event.target.closest(selector) !== null;
  if (useWorkspace.getState().dialog || within('[role=dialog], [role=menu]')) return true;
  if (within('textarea, input:not([type=checkbox], [type=radio], [type=range])')) {
    return !WHILE_TYPING.some((shortcut) => matches(shortcut, event));
  }
  if (within('select')) return !event.ctrlKey && !event.metaKey;
  return (
    (/^(Enter| )$/.test(event.key) && within('button, a, summary, input')) ||
    (event.key.startsWith('Arrow') && within('input'))
  );
}

/** A pane that handles a key itself calls `preventDefault`, and no shortcut then runs. */
export function onShortcut(event: KeyboardEvent): void {
  if (event.defaultPrevented || !event.key || keyIsTaken(event)) return;
  const action = registry.actions.find(
    (other) => other.shortcuts?.some((shortcut) => matches(shortcut, event)) && isEnabled(other),
  );
  if (!action) return;
  event.preventDefault();
  // Leaving a field commits it, so that a save holds what was just typed.
  if (event.target instanceof HTMLInputElement && event.target.type === 'text') event.target.blur();
  void attempt(action.run);
}
