import './profile.css';
import { lazy, useMemo, type ReactNode } from 'react';
import { extentOf, type Stretch } from '../../geometry/chord/levels.ts';
import { findingKey } from '../../src/findings/finding.ts';
import { sightlinesFor } from '../../src/site/sight/sightlines.ts';
import type { Site, Track } from '../../src/site/site.ts';
import { carriesVehicles } from '../../src/site/surface/assess.ts';
import { knownRuns } from '../../src/site/surface/lines.ts';
import { attempt } from '../app/actions.ts';
import { useAnalysis, useFocusedFinding } from '../state/analysis.ts';
import { useDocument } from '../state/document.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Status.tsx';
import { CantForm } from './CantForm.tsx';
import { choose, useChoices } from './choices.ts';
import { homeRange, lineChoices, roadSection, trackSection, type LineChoice } from './content.ts';
import { PointsTable } from './PointsTable.tsx';
import { changeProfile, profileIn } from './route.ts';
import { SectionBar } from './SectionBar.tsx';
import { SectionChart } from './SectionChart.tsx';
import { HeatKey, SectionKey } from './SectionKey.tsx';
import { FromGroundButton, StartLevels } from './StartLevels.tsx';
import { useSurfaceSite } from './surface-site.ts';
import { SurfaceForm } from './SurfaceForm.tsx';

const LineOfSight = lazy(() => import('../sighting/LineOfSight.tsx'));

const selectPoint = (point?: number): void => choose({ point });

function RemoveProfile({ track }: { track?: number }): ReactNode {
  return (
    <Button onClick={() => void attempt(() => changeProfile('Remove the profile', track, () => undefined))}>
      Remove the profile
    </Button>
  );
}

function PointsForm({ site, track }: { site: Site; track?: Track }): ReactNode {
  const selected = useChoices((choices) => choices.point);
  const points = (track ?? site.road).spec.profile;
  if (!points) return <StartLevels site={site} track={track} />;
  return (
    <>
      <PointsTable points={points} track={track?.index} selected={selected} onSelect={selectPoint} />
      <div className="row">
        <FromGroundButton site={site} track={track} />
        <RemoveProfile track={track?.index} />
      </div>
    </>
  );
}

function rangeFor(site: Site, track?: Track, choice?: LineChoice): Stretch {
  if (!choice || choice.line.offset !== undefined) return homeRange(site, track);
  const runs = knownRuns(choice.line).map(extentOf);
  return { from: runs[0]!.from - 1, to: runs.at(-1)!.to + 1 };
}

function SitePane({ site }: { site: Site }): ReactNode {
  const choices = useChoices();
  const track = choices.track === undefined ? undefined : site.tracks[choices.track];
  const limit = site.standard === 'gb' ? choices.limit : 'design';
  const { lines, line, range, section } = useMemo(() => {
    const all = track ? [] : lineChoices(site, limit);
    const chosen = all.find(({ id }) => id === choices.line) ?? all[0];
    const shown = choices.range ?? rangeFor(site, track, chosen);
    return {
      lines: all,
      line: chosen,
      range: shown,
      section: track ? trackSection(site, track, shown) : roadSection(site, chosen, limit, shown),
    };
  }, [site, track, limit, choices.line, choices.range]);
  const points = (track ?? site.road).spec.profile;
  // With no section to show, the table is open only if there is a profile to put right.
  const form = section || choices.form === 'surface' ? choices.form : points && 'points';
  return (
    <section className="profile-pane" aria-label="Long section">
      {carriesVehicles(site) && <HeatKey />}
      <SectionBar
        site={site}
        track={track}
        lines={lines}
        line={line}
        limit={limit}
        range={section && range}
      />
      <div className="profile-body">
        {section ? (
          <div className="profile-figure">
            <SectionChart
              section={section}
              track={track?.index}
              roadAt={track?.chainage}
              points={points}
              range={range}
              exaggeration={choices.exaggeration}
              selected={choices.point}
              onRange={(next) => choose({ range: next })}
              onSelect={selectPoint}
            />
            <SectionKey section={section} hasProfile={points !== undefined} />
          </div>
        ) : (
          <div className="profile-empty">
            {points ? (
              <p>The profile does not reach the crossing. Extend it in the table.</p>
            ) : (
              <StartLevels site={site} track={track} />
            )}
          </div>
        )}
        {form && (
          <div className={`profile-form stack ${points || form === 'surface' ? '' : 'narrow'}`}>
            {form === 'points' ? (
              <PointsForm site={site} track={track} />
            ) : track ? (
              <CantForm track={track} />
            ) : (
              <SurfaceForm site={site} />
            )}
          </div>
        )}
      </div>
    </section>
  );
}

/** Without a site there is nothing to draw, but a profile that is itself the fault can still be put right. */
function NoSite(): ReactNode {
  const problem = useAnalysis((analysis) => analysis.problem);
  const track = problem?.path[0] === 'tracks' ? Number(problem.path[1]) : undefined;
  const points = useDocument(({ draft }) =>
    problem?.path.includes('profile') ? profileIn(draft, track) : undefined,
  );
  return (
    <section className="profile-pane" aria-label="Long section">
      <div className="profile-body">
        <div className="profile-empty">
          {points ? (
            <Notice tone="error">{problem!.message}</Notice>
          ) : (
            <p className="muted">The long section appears here once a road crosses a track.</p>
          )}
        </div>
        {points && (
          <div className="profile-form stack">
            <PointsTable points={points} track={track} onSelect={selectPoint} />
            <RemoveProfile track={track} />
          </div>
        )}
      </div>
    </section>
  );
}

function LongSection(): ReactNode {
  const site = useSurfaceSite();
  return site ? <SitePane site={site} /> : <NoSite />;
}

/** A finding about a view is explained by the section along its line of sight. */
export default function ProfilePane(): ReactNode {
  const finding = useFocusedFinding();
  const isView = finding?.evidence?.some(({ kind }) => kind === 'view');
  const site = useAnalysis((analysis) => (isView ? analysis.site : undefined));
  const sightlines = site && finding ? sightlinesFor(site, finding) : [];
  if (!site || !finding || sightlines.length === 0) return <LongSection />;
  return <LineOfSight key={findingKey(finding)} site={site} finding={finding} sightlines={sightlines} />;
}
