import { Layers, Lock, LockOpen, Magnet, type LucideIcon } from 'lucide-react';
import { Popover } from 'radix-ui';
import type { ReactNode } from 'react';
import { PLAN_LAYERS } from '../../../src/drawing/layers.ts';
import { registry } from '../../app/registry.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { IconButton } from '../../ui/Button.tsx';
import { CheckField } from '../../ui/fields.tsx';
import { SNAP_KINDS, SNAP_NAMES } from '../snap/kinds.ts';
import { usePlan } from '../state.ts';

function Menu({
  icon,
  label,
  children,
}: {
  icon: LucideIcon;
  label: string;
  children: ReactNode;
}): ReactNode {
  return (
    <Popover.Root>
      <Popover.Trigger asChild>
        <IconButton icon={icon} label={label} />
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          className="plan-menu"
          aria-label={label}
          side="top"
          align="end"
          sideOffset={6}
          collisionPadding={8}
        >
          <h3>{label}</h3>
          {children}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

export function SnapMenu(): ReactNode {
  const snaps = usePlan((state) => state.snaps);
  return (
    <Menu icon={Magnet} label="Snaps">
      {SNAP_KINDS.map((kind) => (
        <CheckField
          key={kind}
          label={SNAP_NAMES[kind]}
          checked={snaps.includes(kind)}
          onChange={(on) =>
            usePlan.setState({ snaps: on ? [...snaps, kind] : snaps.filter((other) => other !== kind) })
          }
        />
      ))}
    </Menu>
  );
}

/** The others hold nothing that can be changed on the plan. */
const LOCKABLE = new Set([
  'track',
  'road',
  'markings',
  'equipment',
  'signs',
  'obstacles',
  'turning-paths',
  'dimensions',
  'notes',
]);

export function LayerMenu(): ReactNode {
  const visibleLayers = useWorkspace((state) => state.visibleLayers);
  const lockedLayers = useWorkspace((state) => state.lockedLayers);
  const layers = [
    ...Object.entries(PLAN_LAYERS).map(([id, label]) => ({ id, label, hidden: false })),
    ...registry.planLayers,
  ];
  return (
    <Menu icon={Layers} label="Layers">
      <div className="plan-layers">
        {layers.map(({ id, label, hidden }) => (
          <div key={id} className="plan-layer">
            <CheckField
              label={label}
              checked={visibleLayers[id] ?? !hidden}
              onChange={(on) => useWorkspace.setState({ visibleLayers: { ...visibleLayers, [id]: on } })}
            />
            {LOCKABLE.has(id) && (
              <IconButton
                icon={lockedLayers[id] ? Lock : LockOpen}
                label={`Lock ${label.toLowerCase()}`}
                aria-pressed={lockedLayers[id] ?? false}
                onClick={() =>
                  useWorkspace.setState({ lockedLayers: { ...lockedLayers, [id]: !lockedLayers[id] } })
                }
              />
            )}
          </div>
        ))}
      </div>
    </Menu>
  );
}
