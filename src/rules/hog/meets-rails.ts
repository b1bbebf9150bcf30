import { millimetres } from '../../findings/format.ts';
import { within } from '../../findings/limits.ts';
import type { Site, Track } from '../../site/site.ts';
import { carriesVehicles } from '../../site/surface/assess.ts';
import { bandOf } from '../../site/surface/rail-plane.ts';
import { SURFACE_TO_RAILS } from '../../standards/surface.ts';
import { chainageText } from '../../survey/wording.ts';
import type { Outcome, Rule } from '../rule.ts';

const LIMITS = { min: SURFACE_TO_RAILS.min, max: SURFACE_TO_RAILS.max };

function checkTrack(site: Site, track: Track): Outcome {
  const base = { track: track.name, ...LIMITS, unit: 'm' };
  const { profile, alignment } = site.road;
  const [near, far] = bandOf(site, track, 0).edges;
  const missing = [
    ...(profile && profile.start <= near.chainage && profile.end >= far.chainage ? [] : ['the road']),
    ...(track.profile?.levelAt(track.chainage) === undefined ? [track.name] : []),
  ].join(' and ');
  if (missing) {
    const message = `Whether the road meets the rails of ${track.name} is not known: levels at the crossing are missing for ${missing}.`;
    return { ...base, status: 'incomplete', message, cure: `Give ${missing} a profile in the long section.` };
  }
  const gaps = profile!.breaks(near.chainage, far.chainage).map((chainage) => {
    const plane =
      near.level! +
      ((far.level! - near.level!) * (chainage - near.chainage)) / (far.chainage - near.chainage);
    return { chainage, plane, gap: profile!.levelAt(chainage)! - plane };
  });
  const excess = (gap: number): number => Math.max(LIMITS.min - gap, gap - LIMITS.max);
  const { chainage, plane, gap } = gaps.reduce((worst, other) =>
    excess(other.gap) > excess(worst.gap) ? other : worst,
  );
  const passes = within(gap, LIMITS);
  const size = millimetres(Math.abs(gap), gap < 0 ? { min: 0 } : LIMITS);
  return {
    ...base,
    status: passes ? 'pass' : 'fail',
    measured: gap,
    message: `The road's profile lies ${size} ${passes || gap > 0 ? 'above' : 'below'} the plane of the rails of ${track.name} at chainage ${chainageText(chainage)}; allowed 0–${millimetres(LIMITS.max)} above.`,
    cure: passes ? undefined : 'Use Fit profile in the long section, or move its points to the rails.',
    working: {
      inputs: [
        ['Road level', `${(plane + gap).toFixed(4)} m`],
        ['Plane of the rails', `${plane.toFixed(4)} m`],
        ['Cant', millimetres(track.cantAt(track.chainage))],
      ],
      formula:
        'road level − plane of the rails, at its worst on the centre line from 100 mm outside one rail to 100 mm outside the other',
    },
    evidence: [
      {
        kind: 'point',
        at: alignment.pointAt(chainage),
        label: passes ? undefined : `${size} ${gap > 0 ? 'above' : 'below'} rails`,
      },
    ],
  };
}

export const surfaceMeetsRails: Rule = {
  id: 'surface-meets-rails',
  title: 'Surface meets the rails',
  group: 'Hog',
  summary:
    "The road's profile lies 0 to 5 mm above the plane of each track's rails, with its gradient and cant, out to 100 mm beyond them.",
  clauses: { gb: 'NR/L2/TRK/4040 8' },
  check: (site) => (carriesVehicles(site) ? site.tracks.map((track) => checkTrack(site, track)) : []),
};
