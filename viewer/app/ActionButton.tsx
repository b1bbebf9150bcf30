import type { ReactNode } from 'react';
import { useDocument } from '../state/document.ts';
import { useWorkspace } from '../state/workspace.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { isEnabled, runAction, shortcutText } from './actions.ts';
import { registry } from './registry.ts';

/** A button for an action whose state follows the document or the workspace. */
export function ActionButton({ id, labelled }: { id: string; labelled?: boolean }): ReactNode {
  const action = registry.actions.find((other) => other.id === id)!;
  const enabled = useDocument(() => isEnabled(action));
  const checked = useWorkspace(() => action.checked?.());
  const [shortcut] = action.shortcuts ?? [];
  const title = shortcut ? `${action.label} (${shortcutText(shortcut)})` : action.label;
  const props = { title, disabled: !enabled, 'aria-pressed': checked, onClick: () => runAction(id) };
  if (!labelled) return <IconButton icon={action.icon!} label={action.label} {...props} />;
  return (
    <Button variant="quiet" icon={action.icon} aria-label={action.label} {...props}>
      <span className="roomy">{action.label}</span>
    </Button>
  );
}
