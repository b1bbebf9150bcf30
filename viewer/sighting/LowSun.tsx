import type { ReactNode } from 'react';
import { formatNumber } from '../../src/findings/format.ts';
import { gridOf, trueNorthAt } from '../../src/formats/crs/crs.ts';
import { perObject } from '../../src/project/cache.ts';
import { dateOf, lowSun, type SunPeriod, type Whereabouts } from '../../src/site/sight/low-sun.ts';
import type { Site } from '../../src/site/site.ts';
import { GLARE } from '../../src/standards/sighting.ts';
import { DraftNumber } from '../ui/draft-fields.tsx';
import { Section } from '../ui/Section.tsx';

/** To a tenth of a degree, so that a drag does not work out the whole year again. */
const rough = (degrees: number): number => Math.round(degrees * 10) / 10;

const onGrid = perObject(({ project, origin }: Site): Whereabouts | undefined => {
  const grid = gridOf(project.crs);
  const place = grid?.toPlace(origin);
  if (!grid || !place || !Number.isFinite(place.latitude + place.longitude)) return undefined;
  return {
    latitude: rough(place.latitude),
    longitude: rough(place.longitude),
    north: trueNorthAt(grid, origin),
  };
});

function whereabouts(site: Site): Whereabouts | undefined {
  const { latitude, longitude = 0 } = site.project.sighting ?? {};
  return onGrid(site) ?? (latitude === undefined ? undefined : { latitude, longitude, north: Math.PI / 2 });
}

const DAY = new Intl.DateTimeFormat('en-GB', { day: 'numeric', month: 'short', timeZone: 'UTC' });
const TIME = new Intl.DateTimeFormat('en-GB', { timeStyle: 'short', timeZone: 'UTC' });

function periodText({ firstDay, lastDay, earliest, latest }: SunPeriod): string {
  const days =
    lastDay - firstDay === 364
      ? 'All year'
      : `${DAY.format(dateOf(firstDay))} to ${DAY.format(dateOf(lastDay))}`;
  return `${days}, ${TIME.format(dateOf(0, earliest))}–${TIME.format(dateOf(0, latest))}`;
}

export function LowSun({ site }: { site: Site }): ReactNode {
  const place = whereabouts(site);
  const { eyes, signals, train } = GLARE;
  return (
    <Section title="Low sun">
      {!onGrid(site) && (
        <>
          <DraftNumber
            label="Latitude"
            path={['sighting', 'latitude']}
            quantity="angle"
            hint="Or choose a coordinate system under Site."
          />
          <DraftNumber
            label="Longitude, east"
            path={['sighting', 'longitude']}
            quantity="angle"
            placeholder={0}
          />
        </>
      )}
      {place && (
        <>
          <dl className="glare">
            {lowSun(site, place).map(({ what, bearing, periods }) => (
              <div key={what}>
                <dt>
                  {what} <span className="muted">({formatNumber(bearing, 0)}°)</span>
                </dt>
                {periods.length === 0 && <dd>Never</dd>}
                {periods.map((period) => (
                  <dd key={period.firstDay}>{periodText(period)}</dd>
                ))}
              </div>
            ))}
          </dl>
          <p className="muted">
            Earliest and latest times in GMT; add an hour in summer time. Assumed: a sun up to {eyes.highest}°
            high, within {eyes.within}° of the driver's heading, {signals.within}° of a signal's axis or{' '}
            {train.within}° of a train {train.from} m away, with nothing to shade it. NR/L2/XNG/001 appendix
            B, 8.
          </p>
        </>
      )}
    </Section>
  );
}
