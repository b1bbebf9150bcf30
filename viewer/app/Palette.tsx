import { Command } from 'cmdk';
import { Dialog } from 'radix-ui';
import type { ReactNode } from 'react';
import { closeDialog } from '../state/workspace.ts';
import { isEnabled, runAction, shortcutText } from './actions.ts';
import { registry } from './registry.ts';

/** Every typed word must occur; a label that starts with the text comes first. */
function score(value: string, search: string): number {
  const [label, typed] = [value.toLowerCase(), search.toLowerCase().trim()];
  if (label.startsWith(typed)) return 1;
  return typed.split(/\s+/).every((word) => label.includes(word)) ? 0.5 : 0;
}

export default function Palette(): ReactNode {
  const choose = (id: string): void => {
    closeDialog();
    runAction(id);
  };
  return (
    <Dialog.Root open onOpenChange={closeDialog}>
      <Dialog.Overlay className="overlay" />
      <Dialog.Content className="dialog palette" aria-describedby={undefined}>
        <Dialog.Title className="visually-hidden">Find a command</Dialog.Title>
        <Command label="Find a command" filter={score}>
          <Command.Input placeholder="Type a command…" />
          <Command.List>
            <Command.Empty className="menu-item muted">No command matches.</Command.Empty>
            {registry.actions
              .filter((action) => action.id !== 'palette' && isEnabled(action))
              .map(({ id, label, menu, icon: Icon, shortcuts }) => (
                <Command.Item
                  key={id}
                  className="menu-item"
                  value={`${label} ${menu} ${id}`}
                  onSelect={() => choose(id)}
                >
                  <span className="menu-icon">{Icon && <Icon aria-hidden />}</span>
                  <span className="menu-label">{label}</span>
                  {shortcuts?.[0] && <kbd>{shortcutText(shortcuts[0])}</kbd>}
                  <span className="muted">{menu}</span>
                </Command.Item>
              ))}
          </Command.List>
        </Command>
      </Dialog.Content>
    </Dialog.Root>
  );
}
