import { create } from 'zustand';
import { InputError } from '../../src/project/input-error.ts';

export interface Message {
  text: string;
  /** An error or a warning stays until it is dismissed. */
  tone?: 'info' | 'warning' | 'error';
  action?: { label: string; run: () => void };
}

export const useNotices = create<{ messages: Message[] }>(() => ({ messages: [] }));

export function dismiss(message: Message): void {
  useNotices.setState(({ messages }) => ({ messages: messages.filter((other) => other !== message) }));
}

export function notify(message: Message): void {
  useNotices.setState(({ messages }) => {
    const others = messages.filter(({ text }) => text !== message.text);
    // One with an action may be the only way back to unsaved work, so newer ones do not push it out.
    return { messages: [...others.filter(({ action }, i) => action || i >= others.length - 2), message] };
  });
  if ((message.tone ?? 'info') === 'info') setTimeout(() => dismiss(message), 5000);
}

/** Words for the user. An error from a worker keeps its name but not its class. */
export function errorText(error: unknown): string {
  const expected =
    error instanceof InputError || (error instanceof Error && /^(Input|Site)Error$/.test(error.name));
  if (expected) return error.message;
  console.error(error);
  return `Levelcross met a fault of its own (${error instanceof Error ? error.message : String(error)}). Your project is unchanged.`;
}

export const notifyError = (error: unknown): void => notify({ text: errorText(error), tone: 'error' });
