import { selfCrossing } from '../../../geometry/polygon/ring.ts';
import { terrainLevel } from '../../../geometry/terrain/terrain.ts';
import { capitalised, metres } from '../../findings/format.ts';
import { within } from '../../findings/limits.ts';
import { perObject } from '../../project/cache.ts';
import type { Obstacle } from '../../project/schema/sighting.ts';
import { obstacleFootprint, obstacleName } from '../../site/sight/solids.ts';
import { terrainTrouble } from '../../site/sight/terrain-trouble.ts';
import type { Site } from '../../site/site.ts';
import type { Outcome, Rule } from '../rule.ts';

function checkTerrain(site: Site): Outcome[] {
  const trouble = terrainTrouble(site);
  if (!trouble) return [];
  return [
    {
      item: 'terrain',
      status: 'incomplete',
      message: `${capitalised(trouble.problem)}.`,
      cure: trouble.cure,
    },
  ];
}

/** Metres. A profile further than this above the terrain at the crossing is likely to be on another datum. */
const MOST_FILL = 1;

/** Levels on a higher datum would lift every line of sight clear of the ground. */
function checkDatum({ terrain, road, tracks }: Site): Outcome[] {
  return tracks.flatMap((track) => {
    const ground = terrain && terrainLevel(terrain, track.point);
    const levels = [road.profile?.levelAt(track.roadChainage), track.profile?.levelAt(track.chainage)];
    const measured = Math.max(...levels.map((level) => level ?? -Infinity)) - (ground ?? Infinity);
    if (within(measured, { max: MOST_FILL })) return [];
    return {
      item: 'datum',
      track: track.name,
      status: 'review',
      measured,
      max: MOST_FILL,
      unit: 'm',
      message: `Where the road crosses ${track.name}, a profile is ${metres(measured, { max: MOST_FILL })} above the terrain, which lifts the lines of sight.`,
      cure: 'Check that the profiles and the terrain have the same datum.',
    };
  });
}

const twistOf = perObject((obstacle: Obstacle) => selfCrossing(obstacleFootprint(obstacle).outline));

function checkOutline(obstacle: Obstacle, index: number): Outcome[] {
  const at = twistOf(obstacle);
  if (!at) return [];
  return [
    {
      item: `obstacle.${index}`,
      status: 'review',
      message: `The outline of ${obstacleName(obstacle, index)} crosses itself at ${at.x.toFixed(1)}, ${at.y.toFixed(1)}. All that it winds round is taken as solid.`,
      cure: 'Put its corners in order round the outside.',
      evidence: [{ kind: 'point', at, label: 'Outline crosses itself' }],
    },
  ];
}

/** A renamed track must not silently lose what was measured or placed on it. */
function checkTrackNames({ project: { sighting = {} }, tracks }: Site): Outcome[] {
  const named = [
    ...(sighting.measured ?? []).map(({ track }, i) => ({
      track,
      path: ['measured', i],
      what: 'A distance measured on site',
    })),
    ...(sighting.standingTrain
      ? [{ track: sighting.standingTrain.track, path: ['standingTrain'], what: 'The standing train' }]
      : []),
  ];
  return named
    .filter(({ track }) => !tracks.some(({ name }) => name === track))
    .map(({ track, path, what }) => ({
      item: path.join('.'),
      status: 'incomplete',
      message: `${what} is on "${track}", and no track has that name.`,
      cure: 'Name one of the tracks, or remove it.',
      fix: { label: 'Remove it', edits: [{ path: ['sighting', ...path] }] },
    }));
}

export const sightingData: Rule = {
  id: 'sighting-data',
  title: 'Terrain and obstacles',
  group: 'Sighting',
  summary:
    'What the views are tested against can be used: the terrain is loaded and lies near the site and on its datum, no outline crosses itself, and each track named is there. It gives a finding only where that is not so.',
  clauses: { gb: 'Site data', ie: 'Site data' },
  check: (site) => [
    ...checkTerrain(site),
    ...checkDatum(site),
    ...(site.project.obstacles ?? []).flatMap(checkOutline),
    ...checkTrackNames(site),
  ],
};
