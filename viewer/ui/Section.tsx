import type { ReactNode } from 'react';

/** A titled block of a side panel. `actions` sit beside the title. */
export function Section({
  title,
  actions,
  children,
}: {
  title: string;
  actions?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <section className="section">
      <header>
        <h3>{title}</h3>
        {actions && <div className="row">{actions}</div>}
      </header>
      {children}
    </section>
  );
}
