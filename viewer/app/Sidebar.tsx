import { X } from 'lucide-react';
import { Tabs } from 'radix-ui';
import type { ReactNode } from 'react';
import { select, selectedKey, showPanel, useWorkspace } from '../state/workspace.ts';
import { IconButton } from '../ui/Button.tsx';
import { Guard } from './Guard.tsx';
import { registry } from './registry.ts';

/** The selected thing's form sits under the panel, so that findings stay in view while it changes. */
function Inspector(): ReactNode {
  const selection = useWorkspace((state) => state.selection);
  const [selected] = selection;
  if (!selected) return null;
  const Form = registry.inspectors[selected.kind];
  return (
    <section className="inspector" aria-label="Selection">
      <header>
        <h2>{selection.length > 1 ? `${selection.length} things selected` : 'Selection'}</h2>
        <IconButton icon={X} label="Clear the selection" onClick={() => select([])} />
      </header>
      {Form && selection.length === 1 && (
        <div className="inspector-body">
          <Guard key={selectedKey(selected)} name="selection's form">
            <Form selected={selected} />
          </Guard>
        </div>
      )}
    </section>
  );
}

export function Sidebar(): ReactNode {
  const panel = useWorkspace((state) => state.panel);
  return (
    <Tabs.Root className="sidebar" orientation="vertical" value={panel} onValueChange={showPanel}>
      <div className="sidebar-body">
        {registry.panels.map(({ id, label, Component }) => (
          <Tabs.Content key={id} value={id} className="side-panel">
            <h2 className="visually-hidden">{label}</h2>
            <Guard name={`${label.toLowerCase()} panel`}>
              <Component />
            </Guard>
          </Tabs.Content>
        ))}
        <Inspector />
      </div>
      <Tabs.List className="side-tabs" aria-label="Panels">
        {registry.panels.map(({ id, label, icon: Icon }) => (
          <Tabs.Trigger key={id} value={id}>
            <Icon aria-hidden />
            {label}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
    </Tabs.Root>
  );
}
