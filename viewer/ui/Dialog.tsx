import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import type { ReactNode } from 'react';
import { closeDialog } from '../state/workspace.ts';
import { IconButton } from './Button.tsx';

interface Props {
  title: string;
  wide?: boolean;
  /** The buttons along the bottom. */
  footer?: ReactNode;
  onClose?: () => void;
  children: ReactNode;
}

/** A modal dialog, open for as long as it is rendered. */
export function Dialog({ title, wide, footer, onClose = closeDialog, children }: Props): ReactNode {
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="overlay" />
        <Radix.Content className={`dialog ${wide ? 'wide' : ''}`} aria-describedby={undefined}>
          <header>
            <Radix.Title>{title}</Radix.Title>
            <IconButton icon={X} label="Close" onClick={onClose} />
          </header>
          <div className="body">{children}</div>
          {footer && <footer>{footer}</footer>}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
