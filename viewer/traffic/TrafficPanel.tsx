import './traffic.css';
import { Columns3, Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { counted, formatNumber } from '../../src/findings/format.ts';
import type { Draft } from '../../src/project/schema/project.ts';
import { censusFigures } from '../../src/site/traffic/census.ts';
import { trafficOf } from '../../src/site/traffic/traffic.ts';
import { useAnalysis } from '../state/analysis.ts';
import { edit, useDocument } from '../state/document.ts';
import { openDialog } from '../state/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { DraftNumber } from '../ui/draft-fields.tsx';
import { Section } from '../ui/Section.tsx';
import { Notice } from '../ui/Status.tsx';
import { Closure } from './Closure.tsx';
import { Figures } from './Figures.tsx';
import { TOTALS } from './totals.ts';

function Totals({ draft }: { draft: Draft }): ReactNode {
  const census = draft.traffic?.census;
  const figures = census && censusFigures(census);
  const load = (
    <Button icon={Upload} onClick={() => openDialog('census')}>
      Load a census…
    </Button>
  );
  return (
    <Section title="Traffic" actions={load}>
      {census && figures && (
        <div className="traffic-census">
          <p>
            From {census.file ?? 'a census'}: {counted(figures.fullDays, 'full day')}. A figure that you type
            replaces the one counted.
          </p>
          <Button onClick={() => edit('Remove the census', [{ path: ['traffic', 'census'] }])}>Remove</Button>
        </div>
      )}
      {figures?.cautions.map((caution) => (
        <Notice key={caution} tone="warning">
          {caution}
        </Notice>
      ))}
      {TOTALS.map(([key, label]) => (
        <DraftNumber
          key={key}
          path={['traffic', key]}
          label={label}
          quantity="number"
          min={0}
          digits={1}
          placeholder={figures?.[key] ?? 'not known'}
        />
      ))}
    </Section>
  );
}

function Derived({ draft }: { draft: Draft }): ReactNode {
  const traffic = trafficOf({ project: draft });
  const { vulnerableShare: share, trainPedestrianValue: value, pedestrianCategory, vulnerable } = traffic;
  const daily = 'needs vehicles and trains';
  return (
    <Section title="What follows from it">
      <Figures
        label="Derived figures"
        figures={[
          ['Daily traffic moment', traffic.moment, daily],
          ['Effective traffic moment', traffic.effectiveMoment, daily],
          ['Profile category', traffic.profileCategory, daily],
          ['Peak hour moment', traffic.peakHourMoment, 'needs the peak hour'],
          [
            'Train pedestrian value',
            value === undefined ? value : `${formatNumber(value, 1)}, category ${pedestrianCategory}`,
            'needs the peak hour',
          ],
          [
            'Vulnerable users',
            share === undefined ? share : `${formatNumber(share * 100, 0)}%`,
            'needs both counts',
          ],
          ['50% more time on foot', vulnerable ? 'applied' : 'not applied'],
        ]}
      />
    </Section>
  );
}

export default function TrafficPanel(): ReactNode {
  const draft = useDocument((state) => state.draft);
  const site = useAnalysis((analysis) => analysis.site);
  return (
    <>
      <div className="section">
        <Button icon={Columns3} disabled={!site} onClick={() => openDialog('compare-types')}>
          Compare crossing types…
        </Button>
      </div>
      <Totals draft={draft} />
      <Derived draft={draft} />
      {site && <Closure site={site} />}
    </>
  );
}
