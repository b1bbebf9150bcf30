import type { ReactNode } from 'react';
import { VERSION } from '../../src/project/version.ts';
import { DISCLAIMER } from '../../src/standards/editions.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { shortcutText } from './actions.ts';
import { MENUS } from './feature.ts';
import { registry } from './registry.ts';

export default function Help(): ReactNode {
  return (
    <Dialog title="Commands and shortcuts" wide>
      <p>
        Every number field takes units and sums, such as <kbd>60 mph</kbd>, <kbd>2*3.05</kbd>,{' '}
        <kbd>28 ft</kbd> or <kbd>1 in 8</kbd>. Any file can be dropped anywhere.
      </p>
      <div className="help" tabIndex={0} role="region" aria-label="Commands">
        {MENUS.map((menu) => (
          <section key={menu}>
            <h3>{menu}</h3>
            {registry.actions
              .filter((action) => action.menu === menu)
              .map(({ id, label, shortcuts }) => (
                <p key={id}>
                  {label} {shortcuts?.[0] && <kbd>{shortcutText(shortcuts[0])}</kbd>}
                </p>
              ))}
          </section>
        ))}
      </div>
      <p className="muted">
        Levelcross {VERSION}. {DISCLAIMER}
      </p>
    </Dialog>
  );
}
