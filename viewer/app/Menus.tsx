import { Check } from 'lucide-react';
import { Menubar } from 'radix-ui';
import { Fragment, type ReactNode } from 'react';
import { isEnabled, runAction, shortcutText } from './actions.ts';
import { MENUS, type Action } from './feature.ts';
import { registry } from './registry.ts';

const listedIn = (menu: Action['menu']): Action[] =>
  registry.actions.filter((action) => action.menu === menu && !action.unlisted);

function Item({ action }: { action: Action }): ReactNode {
  const checked = action.checked?.();
  const Icon = checked ? Check : action.icon;
  const props = {
    className: 'menu-item',
    disabled: !isEnabled(action),
    onSelect: () => runAction(action.id),
  };
  const content = (
    <>
      <span className="menu-icon">{Icon && <Icon aria-hidden />}</span>
      <span className="menu-label">{action.label}</span>
      {action.shortcuts?.[0] && <kbd aria-hidden>{shortcutText(action.shortcuts[0])}</kbd>}
    </>
  );
  if (checked === undefined) return <Menubar.Item {...props}>{content}</Menubar.Item>;
  return (
    <Menubar.CheckboxItem checked={checked} {...props}>
      {content}
    </Menubar.CheckboxItem>
  );
}

function Items({ menu }: { menu: Action['menu'] }): ReactNode {
  const actions = listedIn(menu);
  return [...new Set(actions.map(({ group }) => group))].map((group, i) => (
    <Fragment key={group ?? ''}>
      {i > 0 && <Menubar.Separator className="menu-separator" />}
      {actions
        .filter((action) => action.group === group)
        .map((action) => (
          <Item key={action.id} action={action} />
        ))}
    </Fragment>
  ));
}

export function Menus(): ReactNode {
  return (
    <Menubar.Root className="menubar" aria-label="Menus">
      {MENUS.filter((menu) => listedIn(menu).length > 0).map((menu) => (
        <Menubar.Menu key={menu}>
          <Menubar.Trigger className="button quiet">{menu}</Menubar.Trigger>
          <Menubar.Portal>
            <Menubar.Content className="menu" align="start" sideOffset={4}>
              <Items menu={menu} />
            </Menubar.Content>
          </Menubar.Portal>
        </Menubar.Menu>
      ))}
    </Menubar.Root>
  );
}
