import type { Assumption } from '../../findings/finding.ts';
import { counted, metres } from '../../findings/format.ts';
import { eyeHeight, eyeSetback, targetHeight, trainEyeHeight } from '../../site/sight/heights.ts';
import type { Sightline } from '../../site/sight/sightline.ts';
import { standingTrain } from '../../site/sight/solids.ts';
import type { Site } from '../../site/site.ts';
import { FORMATION_HALF_WIDTH } from '../../standards/sighting.ts';

const sighting = (label: string, key: string, value: number): Assumption => ({
  label,
  value: metres(value),
  path: ['sighting', key],
});

function assumedHeights(site: Site, { key }: Sightline): Assumption[] {
  if (key.rule === 'driver-view') {
    return [
      sighting("Train driver's eye above the rail", 'trainEyeHeight', trainEyeHeight(site)),
      sighting('Height on the crossing that must be seen', 'targetHeight', targetHeight(site)),
    ];
  }
  const eye = sighting('Eye height', 'eyeHeight', eyeHeight(site));
  if (key.rule === 'signal-visibility') return [eye];
  const behind = sighting("Driver's eye behind the decision point", 'eyeSetback', eyeSetback(site));
  const target = sighting('Height on the train that must be seen', 'targetHeight', targetHeight(site));
  return site.type === 'uwc' ? [eye, behind, target] : [eye, target];
}

function assumedSurroundings(site: Site): Assumption[] {
  const { sighting: { growth } = {}, clearances = [] } = site.project;
  const train = standingTrain(site);
  const profiled = [site.road, ...site.tracks].some(({ profile }) => profile);
  const ground = profiled
    ? `flat, rising with the profiles, which are held level beyond their ends and for ${FORMATION_HALF_WIDTH} m each side of a track`
    : 'flat';
  const done = `${counted(clearances.length, 'area')}, taken as cut down and kept clear`;
  return [
    !site.terrain && { label: 'Ground, with no terrain', value: ground, path: ['terrain'] },
    clearances.length > 0 && { label: 'Clearances', value: done, path: ['clearances'] },
    !!growth && sighting('Growth of hedges and trees', 'growth', growth),
    !!train && {
      label: 'Standing train',
      value: `on ${train.track.name}`,
      path: ['sighting', 'standingTrain'],
    },
  ].filter((assumption) => assumption !== false);
}

export const assumedForView = (site: Site, sightline: Sightline): Assumption[] => [
  ...assumedHeights(site, sightline),
  ...assumedSurroundings(site),
];
