import { formatNumber, metres, speed } from '../../findings/format.ts';
import { outward } from '../../project/terms.ts';
import type { Post } from '../../site/layout/equipment.ts';
import { layoutOf } from '../../site/layout/layout.ts';
import { crossingLength } from '../../site/layout/length.ts';
import { fromName } from '../../site/names.ts';
import type { Site, Track } from '../../site/site.ts';
import { closureSequence } from '../../site/traffic/closure.ts';
import { crossingSpeed } from '../../site/traffic/strike-in.ts';
import { placed } from '../paths.ts';
import { briefName } from '../plan/equipment.ts';
import type { Drawing, Shape } from '../shapes.ts';
import { heading, paragraph, table, type Block, type Chapter } from '../sheet/chapter.ts';
import { boxAt, lineAt, textAt } from '../sheet/paper.ts';
import { signSymbol } from '../signs/symbol.ts';
import { wrapped } from '../text.ts';
import { timelineDrawing } from '../timeline.ts';
import { findingsOf, type Design } from './design.ts';
import { FULL_HEAD, fullRow } from './findings.ts';
import { referencesOf } from './schedule.ts';
import { mileageAt } from './summary.ts';

// Pixels.
const HEIGHT = 184;
const RAIL = 80;

/** As the driver of a train running in that direction meets it. */
function gradientText({ profile }: Track, chainage: number, running: number): string | undefined {
  const grade = profile?.gradeAt(chainage);
  if (grade === undefined) return undefined;
  if (Math.abs(grade) < 1e-4) return 'level';
  return `${grade * running > 0 ? 'rising' : 'falling'} 1 in ${formatNumber(1 / Math.abs(grade), 0)}`;
}

function postShapes(site: Site, track: Track, post: Post, x: number, room: number): Shape[] {
  const { chainage, from } = post.onTrack!;
  const name = `${referencesOf(layoutOf(site)).get(post.id)} ${briefName(post)}`;
  const face = signSymbol(post.kind === 'board' ? (post.diagram ?? '') : post.kind, post.legend).shapes;
  const centred = { anchor: 'middle', size: 10, within: room - 4 } as const;
  const toEdge = outward(from) * (chainage - layoutOf(site).extents[track.index]![from]);
  const facts = [
    `${metres(toEdge)} to edge`,
    mileageAt(site, track, chainage),
    gradientText(track, chainage, from === 'start' ? 1 : -1),
  ];
  const turn = post.kind === 'strike-in' && from === 'end' ? Math.PI : 0;
  return [
    lineAt(x, RAIL - 6, x, RAIL + 14, { weight: 1.2 }),
    ...placed(face, { to: { x, y: RAIL + 28 }, scale: 0.28, zoom: 0.28, turn }),
    ...wrapped(name, room - 6, 10)
      .reverse()
      .map((line, i) => textAt(x, RAIL + 52 + 12 * i, line, centred)),
    textAt(x, RAIL - 17, metres(post.values.distance!), { ...centred, size: 11, bold: true }),
    ...facts
      .filter((fact) => fact !== undefined)
      .map((fact, i) => textAt(x, RAIL - 31 - 12 * i, fact, { ...centred, fill: 'muted' })),
  ];
}

/** One track as a straight line, with its equipment in order but evenly spaced. */
function trackDiagram(site: Site, track: Track, width: number): Drawing {
  const middle = width / 2;
  const [line, over] = [track.speed, crossingSpeed(site, track)];
  const speeds = [
    line === undefined ? 'line speed not given' : `line speed ${speed(line, site.standard)}`,
    over !== undefined && over !== line && `crossing speed ${speed(over, site.standard)}`,
  ];
  const posts = layoutOf(site).posts.filter(({ onTrack }) => onTrack?.track === track.index);
  const along = (post: Post): number => post.onTrack!.chainage - track.chainage;
  const equipment = [-1, 1].flatMap((way) => {
    const mine = posts
      .filter((post) => along(post) < 0 === way < 0)
      .sort((a, b) => way * (along(a) - along(b)));
    const room = (middle - 40) / Math.max(1, mine.length);
    return mine.flatMap((post, i) =>
      postShapes(site, track, post, middle + way * (40 + (i + 0.5) * room), room),
    );
  });
  const small = { size: 10, fill: 'muted' } as const;
  const facts = [mileageAt(site, track, track.chainage), gradientText(track, track.chainage, 1)];
  const shapes = [
    textAt(0, HEIGHT - 9, `${track.name}: ${speeds.filter(Boolean).join(', ')}`, {
      size: 12,
      bold: true,
      within: width,
    }),
    boxAt({ minX: middle - 11, maxX: middle + 11, minY: RAIL - 22, maxY: RAIL + 42 }, { fill: 'road' }),
    lineAt(0, RAIL, width, RAIL, { weight: 2 }),
    textAt(middle, RAIL + 52, 'Crossing', { size: 10, bold: true, anchor: 'middle' }),
    ...facts
      .filter((fact) => fact !== undefined)
      .map((fact, i) => textAt(middle, RAIL - 31 - 12 * i, fact, { ...small, anchor: 'middle' })),
    textAt(0, 8, `Trains from the ${fromName(track, 'start')} →`, small),
    textAt(width, 8, `← Trains from the ${fromName(track, 'end')}`, { ...small, anchor: 'end' }),
    ...equipment,
  ];
  return { box: { minX: 0, minY: 0, maxX: width, maxY: HEIGHT }, unitsPerPixel: 1, shapes };
}

function sequenceBlocks(site: Site): Block[] {
  const sequence = closureSequence(site, crossingLength(site));
  if (!sequence.closesRoad) return [];
  const assumed = sequence.assumptions.map(({ label, value }) => `${label}: ${value}`);
  return [
    heading('Closure sequence'),
    { kind: 'figure', title: 'Closure sequence', draw: (width) => timelineDrawing(sequence, { width }) },
    paragraph(
      [sequence.clause, `Assumed for this chart: ${assumed.join('; ')}.`].filter(Boolean).join('. '),
      'muted',
    ),
  ];
}

/** ORR 2011 appendix G, 5: strike-in points, boards and signals, and the sums that place them. */
export function railwayChapter(design: Design): Chapter {
  const { site } = design;
  const rules = [
    'crossing-speed',
    'warning-time',
    'strike-in-time',
    'strike-in-distance',
    'closure-timing',
    'rail-boards',
    'whistle-board',
  ];
  const findings = findingsOf(design, ...rules);
  const bare = !layoutOf(site).posts.some(({ onTrack }) => onTrack);
  return {
    title: 'Railway-side diagram',
    wide: true,
    blocks: [
      paragraph(
        `Not to scale. Distances in bold run along each track from the centre line of the road; beneath each is that from the edge of the crossing. Gradients are as met by the trains that each item serves, and at the crossing from left to right.${bare ? ' This design has no lineside equipment.' : ''}`,
        'muted',
      ),
      ...site.tracks.map((track) => ({
        kind: 'figure' as const,
        title: `Equipment along ${track.name}`,
        draw: (width: number) => trackDiagram(site, track, width),
      })),
      ...(findings.length > 0 ? [heading('Calculations'), table(FULL_HEAD, findings.map(fullRow))] : []),
      ...sequenceBlocks(site),
    ],
  };
}
