import { hogAlong } from '../../../geometry/chord/hog-along.ts';
import { millimetres } from '../../findings/format.ts';
import type { Site } from '../../site/site.ts';
import { carriesVehicles, criteriaOf, lineSetOf } from '../../site/surface/assess.ts';
import { knownRuns, lineOffsets, type RoadLine } from '../../site/surface/lines.ts';
import { surfaceOf } from '../../site/surface/surface.ts';
import { HOG_LIMITS } from '../../standards/hog.ts';
import { LINE_SPACING } from '../../standards/surface.ts';
import { greatestHog, type HogCriteria } from '../../survey/criteria.ts';
import { assessedWindow } from '../../survey/line.ts';
import type { PathShape, Style } from '../shapes.ts';

const LAYER = 'hog';
/** Metres of road to a cell. Each shows the worst hog within it. */
const CELL = 0.5;
const SLIGHT = 0.04;
const { design, order, maintenance } = HOG_LIMITS;

/** Each holds up to its `most`. They darken as they worsen, so that they can be told apart without colour. */
export const HEAT_BANDS: readonly { most: number; name: string; style: Style }[] = [
  { most: SLIGHT, name: `to ${millimetres(SLIGHT)}`, style: { fill: 'pass', opacity: 0.16 } },
  {
    most: greatestHog('design'),
    name: `to ${millimetres(design.hog)}`,
    style: { fill: 'pass', opacity: 0.42 },
  },
  {
    most: greatestHog('order'),
    name: `over ${millimetres(design.hog)}`,
    style: { fill: 'yellow', opacity: 0.8 },
  },
  {
    most: greatestHog('maintenance'),
    name: `${millimetres(order.hog)} or more`,
    style: { fill: 'fail', opacity: 0.6 },
  },
  { most: Infinity, name: `over ${millimetres(maintenance.hog)}`, style: { fill: 'fail', opacity: 0.95 } },
];

/** On clear paper, so that a band looks the same over asphalt and over panels. */
const swatch = (points: PathShape['points'], style: Style): PathShape[] =>
  [{ fill: 'paper' } as const, style].map((ink) => ({
    kind: 'path',
    layer: LAYER,
    closed: true,
    points,
    ...ink,
  }));

/** Stretches of one line, in road chainage, that lie in one band. */
function stretchesOf(
  run: RoadLine,
  { wheelbase, distance }: HogCriteria,
): { band: number; chainages: number[] }[] {
  const window = assessedWindow(run, distance);
  const hogs = hogAlong(run, wheelbase, window, Math.ceil((window.to - window.from) / CELL));
  const stretches: ReturnType<typeof stretchesOf> = [];
  hogs?.levels.forEach((hog, i) => {
    const band = HEAT_BANDS.findIndex(({ most }) => hog <= most);
    const [from, to] = [i - 1, i + 1].map(
      (j) => run.placeAt((hogs.chainages[i]! + (hogs.chainages[j] ?? hogs.chainages[i]!)) / 2).roadChainage,
    );
    if (stretches.at(-1)?.band !== band) stretches.push({ band, chainages: [from!] });
    stretches.at(-1)!.chainages.push(to!);
  });
  return stretches;
}

/** The hog at each part of the assessed road over the design wheelbase, as strips on the plan. */
export function heatMap(site: Site): PathShape[] {
  if (surfaceOf(site).source === 'none' || !carriesVehicles(site)) return [];
  const offsets = lineOffsets(site.road).sort((a, b) => a - b);
  const margin = offsets.length === 1 ? LINE_SPACING / 2 : 0;
  return offsets.flatMap((offset, i) => {
    const [right, left] = [
      (offset + (offsets[i - 1] ?? offset)) / 2 - margin,
      (offset + (offsets[i + 1] ?? offset)) / 2 + margin,
    ];
    const stretches = knownRuns(lineSetOf(site).lineAt(offset)).flatMap((run) =>
      stretchesOf(run, criteriaOf(site, 'design')),
    );
    return stretches.flatMap(({ band, chainages }): PathShape[] => {
      const side = (across: number): PathShape['points'] =>
        chainages.map((at) => site.road.alignment.pointAt(at, across));
      return swatch([...side(right), ...side(left).toReversed()], HEAT_BANDS[band]!.style);
    });
  });
}
