import { distance, headingOf, type Point } from '../../../geometry/vector.ts';
import { metres, millimetres } from '../../findings/format.ts';
import { bearingOfHeading, statedChainage } from '../../project/alignments.ts';
import { perObject } from '../../project/cache.ts';
import type { Closure, Layout, Marking, Post } from '../../site/layout/equipment.ts';
import { layoutOf } from '../../site/layout/layout.ts';
import type { Site } from '../../site/site.ts';
import { diagramNumber } from '../plan/equipment.ts';
import { heading, paragraph, table, type Cell, type Chapter } from '../sheet/chapter.ts';

const PREFIXES: Partial<Record<(Closure | Post)['kind'], string>> = {
  barrier: 'B',
  gate: 'G',
  wicket: 'G',
  'road-signal': 'RS',
  'pedestrian-signal': 'PS',
  'stop-light': 'SL',
  telephone: 'T',
  sign: 'S',
};

/** A short reference for each piece of equipment, by its id, shared by the drawings and the schedule. */
export const referencesOf = perObject(({ closures, posts }: Layout): Map<string, string> => {
  const counts = new Map<string, number>();
  return new Map(
    [...closures, ...posts].map(({ id, kind }) => {
      const prefix = PREFIXES[kind] ?? 'L';
      counts.set(prefix, (counts.get(prefix) ?? 0) + 1);
      return [id, `${prefix}${counts.get(prefix)}`];
    }),
  );
});

/** One point to set out. Offsets are positive to the left, facing rising chainage. */
interface Peg {
  reference: string;
  name: string;
  detail: string;
  at: Point;
  /** The heading of a face or a boom. */
  heading?: number;
  track?: number;
}

const sentence = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join('; ');

function closurePegs(closure: Closure, reference: string): Peg[] {
  const { name, kind, pivot, tip, top, lamps, skirt, overridden } = closure;
  const detail = sentence(
    `${metres(distance(pivot, tip))} long`,
    `top ${metres(top)} high`,
    lamps.length > 0 && `${lamps.length} lamps`,
    skirt && 'skirt',
    overridden && 'placed by hand',
  );
  const [fixed, free] = kind === 'barrier' ? ['pivot', 'tip'] : ['hinge', 'latch'];
  return [
    { reference, name: `${name}, ${fixed}`, detail, at: pivot, heading: headingOf(pivot, tip) },
    { reference, name: `${name}, ${free}`, detail: '', at: tip },
  ];
}

function postPeg(post: Post, reference: string): Peg {
  const { name, kind, diagram, legend, height, at, foot, facing, onTrack, overridden } = post;
  const detail = sentence(
    diagramNumber(post) && `diagram ${diagram}`,
    legend && `“${legend}”`,
    kind !== 'strike-in' && `centre ${metres(height)} high`,
    foot && 'on a bracket; set out to its post',
    overridden && 'placed by hand',
  );
  return { reference, name, detail, at: foot ?? at, heading: facing, track: onTrack?.track };
}

const paintOf = ({ colour, width, dash, diagram }: Marking): string =>
  sentence(
    diagram && `diagram ${diagram}`,
    `${colour}, ${millimetres(width)} wide`,
    dash && `${metres(dash[0])} mark, ${metres(dash[1])} gap`,
  );

function markingPegs(marking: Marking): Peg[] {
  const { name, kind, lines } = marking;
  const peg = (at: Point, part: string, i: number): Peg => ({
    reference: '',
    name: `${name}, ${part}`,
    detail: i === 0 ? paintOf(marking) : '',
    at,
  });
  const [first] = lines;
  if (!first?.length) return [];
  if (kind === 'arrow') return [peg(first[0]!, 'tail', 0)];
  const last = kind === 'studs' ? lines.at(-1)! : first;
  if (kind !== 'yellow-box') return [peg(first[0]!, 'start', 0), peg(last.at(-1)!, 'end', 1)];
  return [peg(first[0]!, 'corner', 0)];
}

const fixed = (value: number, digits: number): string => (Number(value.toFixed(digits)) + 0).toFixed(digits);

const HEAD = {
  Ref: 5,
  Item: 27,
  Detail: 35,
  '#Easting': 10,
  '#Northing': 10,
  Along: 9,
  '#Chainage': 8,
  '#Offset': 7,
  '#Bearing': 7,
};

function pegRow(site: Site, { reference, name, detail, at, heading: facing, track }: Peg): string[] {
  const route = track === undefined ? site.road : site.tracks[track]!;
  const { chainage, offset } = route.alignment.project(at);
  const figures = [statedChainage(route.spec.alignment, chainage), offset].map((value) => fixed(value, 3));
  const bearing = facing === undefined ? '' : fixed(Number(bearingOfHeading(facing).toFixed(1)) % 360, 1);
  return [reference, name, detail, fixed(at.x, 3), fixed(at.y, 3), route.name, ...figures, bearing];
}

function groupsOf(site: Site): [title: string, rows: string[][]][] {
  const layout = layoutOf(site);
  const references = referencesOf(layout);
  const posts = (keep: (post: Post) => boolean): Peg[] =>
    layout.posts.filter(keep).map((post) => postPeg(post, references.get(post.id)!));
  const meetings = site.tracks.map(({ name, point, index }) => ({
    reference: '',
    name: `Centre lines of road and ${name}`,
    detail: '',
    at: point,
    track: index,
  }));
  const groups: [string, Peg[]][] = [
    ['Control points', meetings],
    [
      'Barriers and gates',
      layout.closures.flatMap((closure) => closurePegs(closure, references.get(closure.id)!)),
    ],
    ['Signals and telephones', posts(({ kind, onTrack }) => !onTrack && kind !== 'sign')],
    ['Signs', posts(({ kind, onTrack }) => !onTrack && kind === 'sign')],
    ['Markings', layout.markings.flatMap(markingPegs)],
    ['Lineside', posts(({ onTrack }) => onTrack !== undefined)],
  ];
  return groups.flatMap(([title, pegs]) =>
    pegs.length > 0 ? [[title, pegs.map((peg) => pegRow(site, peg))]] : [],
  );
}

/** The schedule as one table under its column titles. */
export const scheduleRows = (site: Site): string[][] => [
  Object.keys(HEAD).map((title) => title.replace('#', '')),
  ...groupsOf(site).flatMap(([, rows]) => rows),
];

const boldReference = ([reference = '', ...rest]: string[]): Cell[] => [
  [{ text: reference, bold: true }],
  ...rest,
];

export const scheduleChapter = (site: Site): Chapter => ({
  title: 'Equipment schedule',
  wide: true,
  blocks: [
    paragraph(
      `Metres, on ${site.project.crs ?? 'the local grid'}. Offsets are positive to the left, facing rising chainage. A bearing is degrees clockwise from grid north: the way that a face looks, or that a boom points. Markings are set out by the middle of the paint.`,
      'muted',
    ),
    ...groupsOf(site).flatMap(([title, rows]) => [heading(title), table(HEAD, rows.map(boldReference))]),
  ],
});
