import { levelAt, type Stretch } from '../../../geometry/chord/levels.ts';
import type { Profile } from '../../../geometry/profile.ts';
import { millimetres } from '../../findings/format.ts';
import { InputError } from '../../project/input-error.ts';
import type { ProfileSpec } from '../../project/schema/alignment.ts';
import { HOG_LIMITS } from '../../standards/hog.ts';
import { SURFACE_TO_RAILS } from '../../standards/surface.ts';
import type { HogAssessment } from '../../survey/assess.ts';
import type { SurveyLine } from '../../survey/line.ts';
import { reprofile } from '../../survey/reprofile/reprofile.ts';
import { buildSite } from '../build.ts';
import type { Site } from '../site.ts';
import { assessRoadLines, criteriaOf, surfaceLines } from './assess.ts';
import { profileFromGround, simplified } from './from-ground.ts';
import { risingOnce } from './ground.ts';
import { bandOf, railsOfBand } from './rail-plane.ts';
import { surfaceOf } from './surface.ts';

/** Lengths in metres. */
export interface FittedProfile {
  profile: ProfileSpec;
  /** The worst hog across the road, for the design wheelbase or a shorter one. */
  hog: number;
  /** On the centre line, against the levels before. */
  deepestCut: number;
  deepestFill: number;
}

const LIMIT = HOG_LIMITS.design.hog;
/** Metres: how far past the last wheel the new levels run out, and how much of a kink is ironed out of them. */
const [RUN_OUT, IRONED] = [15, 0.0008];
/** Inside the tolerance, so that rounding cannot put the road under the rails. */
const ABOVE_RAILS = 0.4 * SURFACE_TO_RAILS.max;
const MOST_ROUNDS = 6;

export const withProfile = ({ project, terrain }: Site, profile: ProfileSpec): Site =>
  buildSite({ ...project, road: { ...project.road, profile } }, { terrain });

/** A road with no profile starts from the ground, or else level with the rails. */
function startingSite(site: Site, { from, to }: Stretch): Site {
  if (site.road.profile) return site;
  if (site.road.levelAt(site.rails.start) !== undefined) return withProfile(site, profileFromGround(site));
  if (!site.tracks.some(({ profile }) => profile))
    throw new InputError({
      problem: 'neither the road nor a track has levels',
      cure: 'Give the rails their levels first.',
    });
  return withProfile(
    site,
    [from, to].map((chainage) => ({ chainage, level: site.datum })),
  );
}

/** Takes in the whole of any vertical curve that it touches, so that the rest of the profile can stay as it is. */
function widened({ pieces }: Profile, { from, to }: Stretch): Stretch {
  const curveAt = (at: number): Stretch | undefined =>
    pieces.find((piece) => piece.bend > 0 && piece.from <= at && piece.to >= at);
  return { from: curveAt(from)?.from ?? from, to: curveAt(to)?.to ?? to };
}

/** The centre line as it would be built, and the chainages at which it must keep to the rails. */
function seedOf(
  site: Site,
  works: Stretch,
): { line: SurveyLine; fixed: number[]; onTrack: (at: number) => boolean } {
  const bands = site.tracks.map((track) => bandOf(site, track, 0));
  const onTrack = (at: number): boolean =>
    bands.some(({ edges }) => at > edges[0].chainage - 1e-6 && at < edges[1].chainage + 1e-6);
  const rails = bands.flatMap((band) => railsOfBand(band, site.gauge)).sort((a, b) => a - b);
  const across = bands.flatMap(({ edges: [near, far] }) => {
    const steps = Math.ceil(far.chainage - near.chainage);
    return Array.from(
      { length: steps + 1 },
      (_, i) => near.chainage + ((far.chainage - near.chainage) * i) / steps,
    );
  });
  const { levelAt: surfaceAt, breaksAt } = surfaceOf(site);
  const others = [...site.road.profile!.breaks(works.from, works.to, 1e-3), ...breaksAt(0)];
  const inside = others.filter((at) => at > works.from && at < works.to && !onTrack(at));
  const chainages = risingOnce([works.from, works.to, ...inside, ...across, ...rails]);
  const proud = (at: number): number => (onTrack(at) ? ABOVE_RAILS : 0);
  const levels = chainages.map((at) => surfaceAt(at, 0) + proud(at));
  return { line: { name: site.road.name, chainages, levels, rails }, fixed: across, onTrack };
}

const worstHog = ({ lines }: HogAssessment): number =>
  Math.max(
    ...lines.flatMap(({ chord, shorter }) => [chord?.hog ?? 0, ...shorter.map((each) => each.chord.hog)]),
  );

/**
 * A road profile that meets the rails and passes `hog-design` across the whole width, for little cut and fill.
 * Rejects with an `InputError` that says why if it finds none. A page gives a `solve` that runs in a worker.
 */
export async function fitProfile(given: Site, solve: typeof reprofile = reprofile): Promise<FittedProfile> {
  const criteria = criteriaOf(given, 'design');
  const corners = [-1, 1].flatMap((side) =>
    surfaceOf(given).blend.railsAt((side * given.road.drawnWidth) / 2),
  );
  const reach = criteria.distance + criteria.wheelbase + RUN_OUT;
  const near = {
    from: Math.floor(Math.min(...corners) - reach),
    to: Math.ceil(Math.max(...corners) + reach),
  };
  const site = startingSite(given, near);
  const works = widened(site.road.profile!, near);
  const { line, fixed, onTrack } = seedOf(site, works);
  const old = site.road.spec.profile!;

  // Only the centre line is solved for, so its target is lowered until the other lines pass too.
  let [target, hog] = [LIMIT - 0.004, NaN];
  for (let round = 0; round < MOST_ROUNDS && target > 0; round++) {
    // A hog is proportional to the levels, so stretching them makes the design limit stand for the target.
    const stretch = LIMIT / target;
    const stretched = { ...line, levels: line.levels.map((level) => level * stretch) };
    const result = await solve(
      stretched,
      { ...criteria, distance: criteria.distance + (Math.max(...corners) - given.rails.end) },
      { fixed },
    );
    if (!result.possible) break;
    const fitted = { ...result.line, levels: result.line.levels.map((level) => level / stretch) };
    const middle = simplified(fitted, (at) => (onTrack(at) ? 1e-4 : IRONED));
    const profile = [
      ...old.filter(({ chainage }) => chainage < works.from - 1e-3),
      ...middle,
      ...old.filter(({ chainage }) => chainage > works.to + 1e-3),
    ];
    hog = worstHog(assessRoadLines(surfaceLines(withProfile(site, profile)), criteria));
    if (hog <= LIMIT) {
      const changes = Array.from(fitted.chainages, (at) => levelAt(fitted, at) - site.road.drawnLevelAt(at));
      return {
        profile,
        hog,
        deepestCut: Math.max(0, -Math.min(...changes)),
        deepestFill: Math.max(0, ...changes),
      };
    }
    target -= (hog - LIMIT) * (1 + round / 2) + 0.002;
  }
  throw new InputError(
    Number.isNaN(hog)
      ? {
          problem: 'no road that passes can meet the rails at their present levels and cant',
          cure: 'Regrade the tracks towards one plane, or reduce the cant.',
        }
      : {
          problem: `the best profile found still has a hog of ${millimetres(hog, { max: LIMIT })} away from the centre line`,
          cure: 'Lengthen the blend, ease the crossfall, or make the crossing squarer.',
        },
  );
}
