// The facts that incomplete findings ask for, each with the project key that holds it.
import type { Finding } from '../../src/findings/finding.ts';
import { valueAt, type Path } from '../../src/project/edit.ts';
import type { Site } from '../../src/site/site.ts';
import { TOTALS } from '../traffic/totals.ts';

export interface Fact {
  label: string;
  path: Path;
  kind: 'length' | 'number' | 'speed' | 'levels';
  /** Matches the cure of a finding that waits for it. */
  asked: RegExp;
}

const TOTALS_ASKED: Partial<Record<(typeof TOTALS)[number][0], RegExp>> = {
  vehiclesPerDay: /vehicles.* a day|missing speeds and traffic/,
  trainsPerDay: /trains a day|missing speeds and traffic/,
  peakHourPedestrians: /peak.hour pedestrians/,
  peakHourTrains: /peak.hour.* trains/,
};

function factsOf({ road, tracks, traits }: Site): Fact[] {
  const ofTracks = (label: string, key: string, kind: Fact['kind'], asked: RegExp): Fact[] =>
    tracks.map(({ name, index }) => ({
      label: `${name}: ${label}`,
      path: ['tracks', index, key],
      kind,
      asked,
    }));
  const ofRoad = (label: string, key: string, kind: Fact['kind'], asked: RegExp): Fact => ({
    label,
    path: ['road', key],
    kind,
    asked,
  });
  return [
    ofRoad(traits.way === 'path' ? 'Path width' : 'Carriageway width', 'width', 'length', /\bwidth\b/),
    ofRoad('Road speed, 85th percentile', 'speed85', 'speed', /85th/),
    ...ofTracks('train speed', 'speed', 'speed', /(?<!percentile )speed/),
    ...ofTracks('braking rate, m/s²', 'brakingRate', 'number', /braking rate/),
    ...ofTracks('wire height', 'wireHeight', 'length', /overhead wire/).filter(
      (_, index) => tracks[index]!.spec.electrification === 'overhead',
    ),
    ...TOTALS.flatMap(([key, label]): Fact[] => {
      const asked = TOTALS_ASKED[key];
      return asked ? [{ label, path: ['traffic', key], kind: 'number', asked }] : [];
    }),
    { label: 'Longest wheelbase', path: ['hog', 'wheelbase'], kind: 'length', asked: /longest wheelbase/ },
    ofRoad(road.name, 'profile', 'levels', /a profile|levels/),
    ...tracks.map(({ name, index }): Fact => ({
      label: name,
      path: ['tracks', index, 'profile'],
      kind: 'levels',
      asked: /a profile in the long section/,
    })),
  ];
}

export function wantedFacts(site: Site, findings: readonly Finding[]): Fact[] {
  const cures = findings.flatMap(({ status, cure }) => (status === 'incomplete' && cure ? cure : []));
  return factsOf(site).filter(
    ({ path, asked }) => valueAt(site.project, path) === undefined && cures.some((cure) => asked.test(cure)),
  );
}
