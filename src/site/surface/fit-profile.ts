import { clipped, extentOf, type Levels, type Stretch } from '../../../geometry/chord/levels.ts';
import type { Profile } from '../../../geometry/profile.ts';
import { InputError } from '../../project/input-error.ts';
import type { ProfileSpec } from '../../project/schema/alignment.ts';
import { HOG_LIMITS } from '../../standards/hog.ts';
import { SURFACE_TO_RAILS } from '../../standards/surface.ts';
import type { HogAssessment } from '../../survey/assess.ts';
import type { Companion } from '../../survey/reprofile/companion.ts';
import { reprofile } from '../../survey/reprofile/reprofile.ts';
import { buildSite } from '../build.ts';
import type { Site } from '../site.ts';
import { assessRoadLines, criteriaOf, lineSetOf, surfaceLines } from './assess.ts';
import { slide } from './blend.ts';
import { profileFromGround, simplified } from './from-ground.ts';
import { risingOnce } from './ground.ts';
import type { RoadLine } from './lines.ts';
import { bandOf } from './rail-plane.ts';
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
/** The road is solved for 2 mm under the limit, to allow for the ironing. */
const STRETCH = LIMIT / (LIMIT - 0.002);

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

/** Whether a chainage of the profile lies where the road must keep to the rails. */
type OnTrack = (station: number) => boolean;

/** The centre line as it would be built, with a point at least every metre over each track. */
function seedOf(site: Site, works: Stretch): { seed: Levels; onTrack: OnTrack } {
  const bands = site.tracks.map((track) => bandOf(site, track, 0));
  const onTrack: OnTrack = (at) =>
    bands.some(({ edges }) => at > edges[0].chainage - 1e-3 && at < edges[1].chainage + 1e-3);
  const across = bands.flatMap(({ edges: [near, far] }) => {
    const steps = Math.ceil(1.25 * (far.chainage - near.chainage));
    return Array.from(
      { length: steps + 1 },
      (_, i) => near.chainage + ((far.chainage - near.chainage) * i) / steps,
    );
  });
  const surface = surfaceOf(site);
  const others = [...site.road.profile!.breaks(works.from, works.to, 1e-4), ...surface.breaksAt(0)];
  const inside = others.filter((at) => at > works.from && at < works.to && !onTrack(at));
  const chainages = risingOnce([works.from, works.to, ...inside, ...across]);
  const levels = chainages.map((at) => surface.levelAt(at, 0) + (onTrack(at) ? ABOVE_RAILS : 0));
  return { seed: { chainages, levels }, onTrack };
}

/** The line with the greatest hog, over the design wheelbase or a shorter one that is over the limit. */
function worstOf({ lines }: HogAssessment<RoadLine>): { line: RoadLine; hog: number } {
  return lines
    .map(({ line, chord, shorter }) => ({
      line,
      hog: Math.max(chord?.hog ?? 0, ...shorter.map((each) => each.chord.hog)),
    }))
    .reduce((worst, other) => (other.hog > worst.hog ? other : worst));
}

/** A hog is proportional to the levels, so stretching them keeps a margin in hand. */
const stretched = ({ levels }: Levels): Float64Array => levels.map((level) => level * STRETCH);

/** Every line of the road is a copy of the profile, and so follows its changes. */
function companionAt(site: Site, offset: number): Companion {
  const line = lineSetOf(site).lineAt(offset);
  const ties = surfaceOf(site).blend.tiesAt(offset);
  const follows = line.chainages.map((at) => slide(ties, line.placeAt(at).roadChainage, 'chainage'));
  return { name: line.name, rails: line.rails, chainages: line.chainages, levels: stretched(line), follows };
}

/** The old profile with new levels let into it. */
function spliced({ road }: Site, middle: Levels, toleranceAt: (chainage: number) => number): ProfileSpec {
  const [old, { from, to }] = [road.spec.profile!, extentOf(middle)];
  return [
    ...old.filter(({ chainage }) => chainage < from - 1e-3),
    ...simplified(middle, toleranceAt),
    ...old.filter(({ chainage }) => chainage > to + 1e-3),
  ];
}

/** Beyond what has changed, the user's own grades and curves are kept. */
function changedPart({ road }: Site, fitted: Levels): Levels {
  const { chainages, levels } = fitted;
  const differs = (at: number, i: number): boolean =>
    !(Math.abs(levels[i]! - (road.levelAt(at) ?? NaN)) < 1.5 * IRONED);
  const from = chainages[Math.max(0, chainages.findIndex(differs) - 1)]!;
  const to = chainages[chainages.findLastIndex(differs) + 1] ?? chainages.at(-1)!;
  return clipped(fitted, widened(road.profile!, { from, to })) ?? fitted;
}

const noFit = (): InputError =>
  new InputError({
    problem:
      'no profile was found that meets the rails, at their present levels and cant, and passes across the whole width',
    cure: 'Regrade the tracks towards one plane, lengthen the blend, or ease the crossfall.',
  });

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
  const { seed, onTrack } = seedOf(site, works);
  const seeded = withProfile(
    site,
    spliced(site, seed, () => 0),
  );
  const line = {
    name: site.road.name,
    chainages: seed.chainages,
    levels: stretched(seed),
    rails: surfaceOf(site).blend.railsAt(0),
  };
  const fixed = Array.from(seed.chainages).filter(onTrack);

  // The centre and the edges nearly always govern. Any other line that turns out to fail is added to them.
  const half = (site.road.width ?? 0) / 2;
  for (const offsets = new Set([0, half, 0 - half]); ;) {
    const companions = [...offsets].map((offset) => companionAt(seeded, offset));
    const result = await solve(line, criteria, { fixed, companions });
    if (!result.possible) throw noFit();
    const fitted = { ...result.line, levels: result.line.levels.map((level) => level / STRETCH) };
    const profile = spliced(site, changedPart(site, fitted), (at) => (onTrack(at) ? IRONED / 8 : IRONED));
    const { line: worst, hog } = worstOf(assessRoadLines(surfaceLines(withProfile(site, profile)), criteria));
    if (hog <= LIMIT) {
      const changes = Array.from(fitted.chainages, (at, i) => fitted.levels[i]! - site.road.drawnLevelAt(at));
      return {
        profile,
        hog,
        deepestCut: Math.max(0, -Math.min(...changes)),
        deepestFill: Math.max(0, ...changes),
      };
    }
    if (offsets.has(worst.offset!)) throw noFit();
    offsets.add(worst.offset!);
  }
}
