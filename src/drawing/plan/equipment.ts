import { advance, distance, headingOf, lerp, type Point } from '../../../geometry/vector.ts';
import type { Area, Closure, Fence, Layout, Marking, Post } from '../../site/layout/equipment.ts';
import type { CadLayer } from '../layers.ts';
import type { Style } from '../shapes.ts';
import { drawFaces, type Face } from './faces.ts';
import { RANK, type Pen } from './pen.ts';

/** Metres in a pixel, beyond which each is too small to read. */
const COARSEST = { names: 0.02, faces: 0.12, symbols: 0.2, markings: 0.45, posts: 0.6 };

/** What to write beside a piece of equipment, if anything. */
export type Namer = (item: Closure | Post) => string | undefined;

const AREAS: Record<Area['kind'], [CadLayer, Style]> = {
  panel: ['panels', { fill: 'panel', stroke: 'muted', weight: 0.6 }],
  'tactile-paving': ['tactile-paving', { fill: 'buff', stroke: 'muted', weight: 0.5 }],
  'trespass-guard': ['trespass-guards', { fill: 'building', stroke: 'muted', weight: 0.7 }],
};

export function drawArea(pen: Pen, { kind, outline }: Pick<Area, 'kind' | 'outline'>): void {
  if (!pen.sees(outline)) return;
  const [layer, style] = AREAS[kind];
  pen.outline(layer, outline, style);
  if (kind !== 'trespass-guard' || pen.pixel > 0.08 || outline.length % 2 === 1) return;
  // Ribs run between the two long sides, which are the two halves of the outline.
  const [side, other] = [outline.slice(0, outline.length / 2), outline.slice(outline.length / 2).reverse()];
  const ribs = Math.round(distance(side[0]!, other[0]!) / 0.25);
  for (let i = 1; i < ribs; i++) {
    const rib = side.map((point, j) => lerp(point, other[j]!, i / ribs));
    pen.line(layer, rib, { stroke: 'muted', weight: 0.5 });
  }
}

export function drawMarking(pen: Pen, marking: Pick<Marking, 'lines' | 'width' | 'dash' | 'colour'>): void {
  const { lines, width, dash, colour } = marking;
  if (pen.pixel > COARSEST.markings) return;
  for (const line of lines.filter((points) => pen.sees(points))) {
    if (line.length === 1) pen.circle('markings', line[0]!, width / 2, { fill: colour });
    else pen.line('markings', line, { stroke: colour, width, dash, weight: 0.8 });
  }
}

export function drawFence(pen: Pen, { line }: Pick<Fence, 'line'>): void {
  if (pen.pixel > COARSEST.posts || !pen.sees(line)) return;
  pen.line('fences', line, { stroke: 'muted', weight: 0.9 });
  const spacing = Math.max(2, 22 * pen.pixel);
  let along = spacing / 2;
  line.slice(1).forEach((to, i) => {
    const [from, heading] = [line[i]!, headingOf(line[i]!, to)];
    for (; along < distance(from, to); along += spacing) {
      const at = advance(from, heading, along);
      for (const turn of [Math.PI / 4, -Math.PI / 4]) {
        const stroke = [-3, 3].map((reach) => advance(at, heading + turn, reach * pen.pixel));
        pen.line('fences', stroke, { stroke: 'muted', weight: 0.9 });
      }
    }
    along -= distance(from, to);
  });
}

const rectangle = (at: Point, heading: number, back: number, front: number, half: number): Point[] => [
  advance(at, heading, back, half),
  advance(at, heading, front, half),
  advance(at, heading, front, -half),
  advance(at, heading, back, -half),
];

export function drawClosure(pen: Pen, closure: Pick<Closure, 'kind' | 'pivot' | 'tip' | 'lamps'>): void {
  const { kind, pivot, tip, lamps } = closure;
  const heading = headingOf(pivot, tip);
  const near = pen.pixel < COARSEST.symbols;
  const half = Math.max(0.06, (near ? 1.8 : 0.8) * pen.pixel);
  const leaf = rectangle(pivot, heading, 0, distance(pivot, tip), half);
  pen.outline('barriers', leaf, { fill: 'white', stroke: 'ink', weight: 0.7 });
  pen.avoid(pivot, tip, 8);
  if (kind !== 'barrier') {
    for (const post of [pivot, tip]) pen.circle('barriers', post, half * 1.5, { fill: 'ink' });
    if (kind === 'gate') pen.circle('barriers', lerp(pivot, tip, 0.5), half * 1.6, { fill: 'red' });
    return;
  }
  // Red and white bands of 600 mm, red at the tip.
  pen.line('barriers', [tip, pivot], {
    stroke: 'red',
    width: 1.7 * half,
    dash: near ? [0.6, 0.6] : undefined,
  });
  const machine = Math.max(0.22, 2 * pen.pixel);
  pen.outline('barriers', rectangle(pivot, heading, -machine, machine, machine), { fill: 'ink' });
  if (pen.pixel > COARSEST.names) return;
  for (const lamp of lamps)
    pen.circle('barriers', advance(pivot, heading, lamp), half * 1.4, {
      fill: 'red',
      stroke: 'ink',
      weight: 0.6,
    });
}

const LENSES: Partial<Record<Post['kind'], readonly Style['fill'][]>> = {
  'road-signal': ['red', 'yellow', 'red'],
  'pedestrian-signal': ['red'],
  'stop-light': ['red', 'green'],
  'driver-indicator': ['white', 'red'],
  'protecting-signal': ['red'],
};

const layerOf = ({ kind, onTrack }: Pick<Post, 'kind' | 'onTrack'>): CadLayer =>
  onTrack ? 'lineside' : kind === 'sign' ? 'signs' : 'signals';

/** A post from above: a plate across its facing, with any lenses on the side that it faces. */
export function drawPost(pen: Pen, post: Pick<Post, 'kind' | 'at' | 'facing' | 'onTrack' | 'foot'>): void {
  const { kind, at, facing, foot } = post;
  const layer = layerOf(post);
  const unit = Math.max(0.11, (pen.pixel < COARSEST.symbols || post.onTrack ? 2.4 : 1.4) * pen.pixel);
  pen.avoid(at, at, (6 * unit) / pen.pixel);
  if (kind === 'strike-in') {
    const head = [
      advance(at, facing, -2.4 * unit),
      advance(at, facing, unit, 2 * unit),
      advance(at, facing, unit, -2 * unit),
    ];
    return pen.outline(layer, head, { fill: 'accent', stroke: 'paper', weight: 0.6 });
  }
  if (kind === 'telephone') {
    pen.outline(layer, rectangle(at, facing, -1.5 * unit, 1.5 * unit, 1.5 * unit), {
      fill: 'yellow',
      stroke: 'ink',
    });
    return pen.circle(layer, at, unit / 2, { fill: 'black' });
  }
  const lenses = LENSES[kind] ?? [];
  const half = unit * Math.max(lenses.length + 0.3, lenses.length > 0 ? 0 : 2.6);
  if (foot) pen.line(layer, [foot, at], { stroke: 'ink', weight: 1.2 });
  pen.circle(layer, foot ?? advance(at, facing, -0.8 * unit), 0.7 * unit, { fill: 'ink' });
  pen.outline(layer, rectangle(at, facing, -0.3 * unit, 0.3 * unit, half), { fill: 'ink' });
  lenses.forEach((fill, i) => {
    const centre = advance(at, facing, 1.1 * unit, (2 * i + 1 - lenses.length) * unit);
    pen.circle(layer, centre, 0.9 * unit, { fill, stroke: 'ink', weight: 0.5 });
  });
}

/** Empty for a sign that the standards only describe. */
export const diagramNumber = ({ diagram = '' }: Post): string => (/\d/.test(diagram) ? diagram : '');

/** Without the track and direction, which the plan itself shows. */
export const briefName = ({ name }: Closure | Post): string => name.split(',')[0]!;

export interface EquipmentOptions {
  /** The heading in which a label moves away from the road or track at a point. */
  outward: (post: Point, track?: number) => number;
  /** Without it, equipment is named only when the view is close. */
  namer?: Namer;
}

export function drawEquipment(pen: Pen, layout: Layout, { outward, namer }: EquipmentOptions): void {
  for (const area of layout.areas) drawArea(pen, area);
  for (const marking of layout.markings) drawMarking(pen, marking);
  for (const fence of layout.fences) drawFence(pen, fence);
  const name = (item: Closure | Post, around: Point, always = false): void => {
    const text = namer ? namer(item) : always || pen.pixel <= COARSEST.names ? briefName(item) : undefined;
    if (!text || !pen.shows('barriers')) return;
    const towards = outward(around, 'onTrack' in item ? item.onTrack?.track : undefined);
    pen.write({
      layer: 'names',
      text,
      rank: RANK.equipment,
      size: 10,
      around,
      towards,
      routes: 'avoid',
      item: item.id,
    });
  };
  for (const closure of layout.closures) {
    if (!pen.sees([closure.pivot, closure.tip], 1)) continue;
    drawClosure(pen, closure);
    name(closure, closure.pivot);
  }
  const faces = new Map<string, Face[]>();
  for (const post of layout.posts) {
    // From far off, lineside equipment still shows, unless it is lost in the crossing.
    const lineside = post.onTrack !== undefined && Math.abs(post.values.distance ?? 0) > 20 * pen.pixel;
    if (!pen.sees([post.at], 1) || (!namer && !lineside && pen.pixel > COARSEST.posts)) continue;
    drawPost(pen, post);
    if (post.kind !== 'sign' && post.kind !== 'board') name(post, post.at, lineside);
    else if (namer || lineside || pen.pixel <= COARSEST.faces) {
      const caption = namer ? namer(post) : post.kind === 'sign' ? diagramNumber(post) : briefName(post);
      const place = `${post.at.x},${post.at.y}`;
      if (caption !== undefined) faces.set(place, [...(faces.get(place) ?? []), { post, caption }]);
    }
  }
  for (const shared of faces.values()) {
    const { post } = shared[0]!;
    drawFaces(pen, layerOf(post), shared, outward(post.at, post.onTrack?.track));
  }
}
