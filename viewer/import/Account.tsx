import type { ReactNode } from 'react';
import { counted } from '../../src/findings/format.ts';
import { quoted } from '../../src/formats/import/wording.ts';
import type { Draft } from '../../src/project/schema/project.ts';
import { Notice } from '../ui/Status.tsx';
import { missingFrom } from './finish.ts';
import type { Outcome } from './import.worker.ts';

function List({
  title,
  lines,
  open,
}: {
  title: string;
  lines: readonly string[];
  open?: boolean;
}): ReactNode {
  if (lines.length === 0) return null;
  return (
    <details className="import-list" open={open}>
      <summary>
        {title} ({lines.length})
      </summary>
      <ul>
        {lines.map((line, i) => (
          <li key={i}>{line}</li>
        ))}
      </ul>
    </details>
  );
}

export function partsOf({ road, tracks, obstacles, backdrop, terrain }: Draft): string[] {
  const parts = [
    road.alignment && (road.name ? `the road ${quoted([road.name])}` : 'a road'),
    tracks.length > 0 && counted(tracks.length, 'track'),
    obstacles && counted(obstacles.length, 'obstacle'),
    terrain && 'terrain',
    backdrop && counted(backdrop.length, 'backdrop layer'),
  ];
  return parts.filter((part) => typeof part === 'string');
}

function warningFor(draft: Draft, crosses: boolean, open?: Draft): string | undefined {
  if (open)
    return (
      open.road.alignment &&
      draft.road.alignment &&
      'This road replaces the project’s road, with its profile and any attached survey.'
    );
  if (crosses) return undefined;
  const missing = missingFrom(draft);
  return missing
    ? `Nothing is chosen as ${missing}. Choose it above, or import now and draw it.`
    : 'This road does not cross these tracks on the level.';
}

/** What the import will bring, what it assumes, and what it read and left out. */
export function Account({
  read,
  outcome,
  open,
}: {
  read: string[];
  outcome: Outcome;
  open?: Draft;
}): ReactNode {
  const { draft, crossings, leftOut } = outcome;
  const parts = draft ? partsOf(draft) : [];
  const warning = draft && parts.length > 0 && warningFor(draft, crossings.length > 0, open);
  const { approximate, credit, assumed = [] } = draft?.source ?? {};
  return (
    <>
      <Notice tone={warning || parts.length === 0 ? 'warning' : 'info'}>
        {parts.length > 0
          ? `Brings in ${new Intl.ListFormat('en-GB').format(parts)}.`
          : 'There is nothing to bring in.'}{' '}
        {warning} {approximate && 'The geometry is approximate.'} {credit}
      </Notice>
      <List title="Assumed, and to be confirmed" lines={assumed} open />
      <List title="Left out" lines={leftOut} open />
      <List title="Read" lines={read} />
    </>
  );
}
