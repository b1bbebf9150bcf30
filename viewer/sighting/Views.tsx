import { useState, type ReactNode } from 'react';
import type { Path } from '../../geometry/sight/path.ts';
import type { Point } from '../../geometry/vector.ts';
import { findingKey, type Finding } from '../../src/findings/finding.ts';
import { capitalised, formatNumber } from '../../src/findings/format.ts';
import { within } from '../../src/findings/limits.ts';
import type { Sightline } from '../../src/site/sight/sightline.ts';
import { sightlinesFor, sightlinesOf } from '../../src/site/sight/sightlines.ts';
import type { Site } from '../../src/site/site.ts';
import { useAnalysis } from '../state/analysis.ts';
import { focusFinding, useWorkspace } from '../state/workspace.ts';
import { CheckField } from '../ui/fields.tsx';
import { Section } from '../ui/Section.tsx';
import { StatusBadge } from '../ui/Status.tsx';
import { ViewDetail } from './ViewDetail.tsx';

interface Row {
  finding: Finding;
  sightlines: Sightline[];
}

const distanceOn = ({ alignment, origin }: Path, point: Point): number =>
  Math.abs(alignment.project(point).chainage - origin);

/** The stretches of one view, on a scale of `span` metres from the crossing. */
function Bar({
  finding: { evidence = [], measured = 0, min },
  sightlines: [sightline],
  span,
}: Row & { span: number }): ReactNode {
  const percent = (metres: number): string => `${(100 * Math.min(metres, span)) / span}%`;
  const breaks = evidence.flatMap((item) => {
    if (item.kind !== 'stretch') return [];
    const [from, to] = [item.points[0]!, item.points.at(-1)!].map((point) =>
      distanceOn(sightline!.path, point),
    );
    return [{ state: item.state, from: from!, to: to! }];
  });
  return (
    <span className="bar" aria-hidden>
      {[{ state: 'visible', from: 0, to: measured }, ...breaks].map(({ state, from, to }, i) => (
        <span key={i} data-stretch={state} style={{ left: percent(from), width: percent(to - from) }} />
      ))}
      {min !== undefined && <span className="needed" style={{ left: percent(min) }} />}
    </span>
  );
}

const TITLES: Record<string, string> = {
  'sighting-distance': 'From the decision points',
  'viewing-zone': 'Viewing zones',
  'signal-visibility': 'Road signals',
  'driver-view': "Train driver's view",
};

/** Past this many, the views that pass are folded away. */
const MOST_ROWS = 8;

function ViewRow({ site, row, span }: { site: Site; row: Row; span: number }): ReactNode {
  const { finding, sightlines } = row;
  const key = findingKey(finding);
  const open = useWorkspace((state) => state.focus?.finding === key);
  const figures = [finding.measured, finding.min].flatMap((value) =>
    value === undefined ? [] : formatNumber(value, 1),
  );
  return (
    <li>
      <button
        type="button"
        className="view"
        aria-expanded={open}
        onClick={() => focusFinding(open ? undefined : key)}
      >
        <span className="name">
          {capitalised(sightlines[0]!.name)} <StatusBadge status={finding.status} />
        </span>
        <Bar {...row} span={span} />
        <span className="figures">{figures.join(within(finding.measured!, finding) ? ' ≥ ' : ' < ')} m</span>
      </button>
      {open && <ViewDetail site={site} finding={finding} sightline={sightlines[0]!} />}
    </li>
  );
}

export function Views({ site }: { site: Site }): ReactNode {
  const findings = useAnalysis((state) => state.findings);
  const stale = useAnalysis((state) => state.stale);
  const focus = useWorkspace((state) => state.focus?.finding);
  const [all, setAll] = useState(false);
  // In the order of the site, so that a view keeps its row when it is cured.
  const place = ({ sightlines }: Row): number => sightlinesOf(site).indexOf(sightlines[0]!);
  const rows = findings
    .map((finding) => ({ finding, sightlines: finding.rule in TITLES ? sightlinesFor(site, finding) : [] }))
    .filter(({ sightlines }) => sightlines.length > 0)
    .sort((a, b) => place(a) - place(b));
  const quiet = ({ finding }: Row): boolean => finding.status === 'pass' && findingKey(finding) !== focus;
  const folded = rows.length > MOST_ROWS ? rows.filter(quiet) : [];
  const shown = all ? rows : rows.filter((row) => !folded.includes(row));
  return (
    <Section title="Views">
      {rows.length === 0 && !stale && <p className="muted">No view is checked at this type of crossing.</p>}
      {Object.entries(TITLES).map(([rule, title]) => {
        const own = shown.filter(({ finding }) => finding.rule === rule);
        const span = 1.2 * Math.max(1, ...own.map(({ finding }) => finding.min ?? finding.measured ?? 0));
        return (
          own.length > 0 && (
            <div key={rule} className="views" aria-busy={stale}>
              <h4>{title}</h4>
              <ul>
                {own.map((row) => (
                  <ViewRow key={findingKey(row.finding)} site={site} row={row} span={span} />
                ))}
              </ul>
            </div>
          )
        );
      })}
      {shown.length > 0 && (
        <p className="key">
          {['visible', 'hidden', 'unknown'].map((state) => (
            <span key={state}>
              <span data-stretch={state} /> {capitalised(state)}
            </span>
          ))}
          <span>
            <span className="needed" /> Needed
          </span>
        </p>
      )}
      {folded.length > 0 && (
        <CheckField label={`Show the ${folded.length} views that pass`} checked={all} onChange={setAll} />
      )}
    </Section>
  );
}
