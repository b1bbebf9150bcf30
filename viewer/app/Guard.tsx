import { Suspense, type ReactNode } from 'react';
import { ErrorBoundary } from 'react-error-boundary';
import { useDocument } from '../state/document.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Status.tsx';

/** Loads a part of the screen on first use, and keeps a crash there from reaching the rest. */
export function Guard({
  name,
  quiet,
  children,
}: {
  name: string;
  quiet?: boolean;
  children: ReactNode;
}): ReactNode {
  const id = useDocument((state) => state.id);
  return (
    <ErrorBoundary
      resetKeys={[id]}
      fallbackRender={({ error, resetErrorBoundary }) => (
        <div className="guard">
          <Notice tone="error">
            The {name} stopped working ({error instanceof Error ? error.message : String(error)}). Your
            project is unchanged.
          </Notice>
          <Button onClick={() => resetErrorBoundary()}>Try again</Button>
        </div>
      )}
    >
      <Suspense fallback={quiet ? null : <div className="guard muted">Loading the {name}…</div>}>
        {children}
      </Suspense>
    </ErrorBoundary>
  );
}
