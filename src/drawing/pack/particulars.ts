import { measuredText } from '../../findings/figures.ts';
import { STATUS_WORDS } from '../../findings/finding.ts';
import { capitalised, metres, seconds } from '../../findings/format.ts';
import { PARTICULARS, type ParticularId } from '../../project/schema/submission.ts';
import { outward, SIDES } from '../../project/terms.ts';
import { allEquipment, type Equipment, type Post } from '../../site/layout/equipment.ts';
import { layoutOf } from '../../site/layout/layout.ts';
import { crossingLength } from '../../site/layout/length.ts';
import { compassName, fromName, sideName } from '../../site/names.ts';
import type { Site } from '../../site/site.ts';
import { closureSequence } from '../../site/traffic/closure.ts';
import { diagramNumber } from '../plan/equipment.ts';
import { paragraph, table, type Chapter, type Passage } from '../sheet/chapter.ts';
import { findingsOf, type Checked } from './design.ts';
import { gridReference } from './grid-reference.ts';

export interface Particular {
  id: ParticularId;
  label: string;
  /** Where the template Order has the blank. */
  place: string;
  /** What the design says, if it can say. */
  designed?: string;
  /** What the user typed in its place. */
  entered?: string;
}

/** A design that fails its rule must not be copied into an Order unawares. */
function measures(design: Checked, rule: string): string | undefined {
  const parts = findingsOf(design, rule).flatMap((finding) => {
    const { side, status } = finding;
    const flag = status === 'pass' || status === 'info' ? '' : ` (${STATUS_WORDS[status].toLowerCase()})`;
    const value = measuredText(finding);
    return value ? `${side ? `${capitalised(sideName(design.site, side))} side ` : ''}${value}${flag}` : [];
  });
  return [...new Set(parts)].join('; ') || undefined;
}

const itemsOf = ({ site }: Checked, kind: Equipment['kind']): Equipment[] =>
  allEquipment(layoutOf(site)).filter((item) => item.kind === kind);

const diagramsOf = (items: readonly Equipment[]): string[] =>
  [...new Set(items.flatMap((item) => ('diagram' in item && item.diagram) || []))].sort();

function provided(design: Checked, kind: Equipment['kind']): string {
  const items = itemsOf(design, kind);
  const diagrams = diagramsOf(items).join(', ');
  return items.length === 0 ? 'None' : `Provided${diagrams && `, to diagram ${diagrams}`}`;
}

function lineside({ site }: Checked, keep: (post: Post) => boolean): string {
  const lines = layoutOf(site).posts.flatMap((post) => {
    if (!post.onTrack || !keep(post)) return [];
    const track = site.tracks[post.onTrack.track]!;
    const out = metres(post.values.distance!);
    return `${track.name}, trains from the ${fromName(track, post.onTrack.from)}: ${out} from the centre of the road${post.legend ? `, showing “${post.legend}”` : ''}`;
  });
  return lines.join('\n') || 'None';
}

function footways({ site: { road, tracks } }: Checked): string {
  const { heading } = road.alignment.poseAt(tracks[0]!.roadChainage);
  const sides = [
    [road.footways.left, heading + Math.PI / 2],
    [road.footways.right, heading - Math.PI / 2],
  ] as const;
  const parts = sides.map(
    ([width, way]) => `${width > 0 ? metres(width) : 'none'} on the ${compassName(way)} side`,
  );
  return capitalised(parts.join('; '));
}

function centreMarking(design: Checked): string {
  const { site } = design;
  const layout = layoutOf(site);
  const marks = layout.markings.filter(({ kind }) => kind === 'centre-line');
  if (marks.length === 0) return 'None';
  const ends = marks.flatMap(({ lines }) => lines.flatMap((line) => [line[0]!, line.at(-1)!]));
  const chainages = ends.map((end) => site.road.alignment.project(end).chainage);
  const lengths = SIDES.map((side) => {
    const reach = Math.max(
      0,
      ...chainages.map((chainage) => outward(side) * (chainage - layout.lines[side])),
    );
    return `${metres(reach)} on the ${sideName(site, side)} side`;
  });
  return `${provided(design, 'centre-line')}; from the stop line, ${lengths.join(' and ')}`;
}

/** A sign that has no diagram number is given by its words. */
function signs({ site }: Checked): string {
  const all = layoutOf(site).posts.filter(({ kind }) => kind === 'sign');
  const names = all.map((sign) => diagramNumber(sign) || `“${sign.legend ?? sign.name}”`);
  return [...new Set(names)].sort().join(', ') || 'None';
}

function amberTime({ site }: Checked): string | undefined {
  const amber = closureSequence(site, crossingLength(site)).phases.find(({ id }) => id === 'amber');
  return amber && seconds(amber.to - amber.from);
}

const always = (): boolean => true;
const onRoad = ({ traits }: Site): boolean => traits.way === 'road';
const signalled = ({ traits }: Site): boolean => traits.roadSignals;
const halfBarriers = ({ traits }: Site): boolean => traits.closure === 'half-barriers';
const barriers = ({ traits }: Site): boolean => traits.closure.endsWith('barriers');
const boarded = ({ traits, type }: Site): boolean =>
  traits.locallyMonitored || type === 'open' || type === 'tmo';

type Entry = [
  label: string,
  place: string,
  applies: (site: Site) => boolean,
  designed?: (design: Checked) => string | undefined,
];

const ENTRIES: Record<ParticularId, Entry> = {
  crossing: ['Name of the crossing', 'Schedule 1', always, ({ site }) => site.project.name],
  operator: ['Operator', 'Preamble', always],
  road: ['Name of the road', 'Schedule 1', always, ({ site }) => site.road.spec.name],
  stations: ['Stations on either side', 'Schedule 1', always],
  gridReference: [
    'Grid reference',
    'Schedule 1',
    always,
    ({ site }) => (/:\s*27700\b/.test(site.project.crs ?? '') ? gridReference(site.origin) : undefined),
  ],
  trafficAuthority: ['Local traffic authority', 'Schedule 1', always],
  inForce: ['Date in force', 'Article 1', always],
  revokes: ['Earlier Orders revoked', 'Article 5', always],
  bilingualSigns: ['Signs in Welsh and English', 'Article 2(c)', ({ standard }) => standard === 'gb'],
  carriagewayWidth: [
    'Width of the way',
    '31',
    always,
    ({ site }) => (site.road.width === undefined ? undefined : metres(site.road.width)),
  ],
  footways: ['Footways', '31', onRoad, footways],
  barrierTip: [
    'Barrier tip short of the centre line',
    '2',
    halfBarriers,
    (design) => measures(design, 'half-barrier-tip'),
  ],
  barrierExit: [
    'Clear exit past the tip',
    '2',
    halfBarriers,
    (design) => measures(design, 'half-barrier-exit'),
  ],
  barrierLamps: [
    'Lamps on each barrier',
    '8',
    barriers,
    ({ site }) =>
      layoutOf(site)
        .closures.map(({ name, lamps }) => `${name}: ${lamps.length}`)
        .join('\n'),
  ],
  pedestrianSignals: [
    'Pedestrian signals',
    '10',
    signalled,
    (design) => provided(design, 'pedestrian-signal'),
  ],
  audibleWarning: ['Side with the audible warning', '11', signalled],
  stopLine: ['Stop line before the signal', '12', signalled, (design) => measures(design, 'stop-line')],
  edgeMarkings: ['Edge markings', '14', onRoad, (design) => provided(design, 'edge-line')],
  centreMarking: ['Centre marking', '15, 48', onRoad, centreMarking],
  yellowBox: ['Yellow box', '16', onRoad, (design) => provided(design, 'yellow-box')],
  telephones: ['Public telephones', '20', always, (design) => provided(design, 'telephone')],
  trespassGuards: ['Trespass guards', '29', always, (design) => provided(design, 'trespass-guard')],
  tactilePaving: ['Tactile paving', '55', always, (design) => provided(design, 'tactile-paving')],
  signs: ['Signs, by diagram', '17–19, 50–54', always, signs],
  loadGauge: ['Load gauge', '30', onRoad],
  antiSkid: ['Anti-skid surface', '56', onRoad],
  layBy: ['Lay-by for large or slow loads', '58', onRoad],
  speedBoards: [
    'Speed boards',
    '26',
    boarded,
    (design) => lineside(design, ({ diagram }) => diagram === 'speed'),
  ],
  stopBoards: [
    'Stop boards',
    '27',
    boarded,
    (design) => lineside(design, ({ diagram }) => diagram === 'stop'),
  ],
  driverIndicators: [
    'Driver’s indicators',
    '24',
    boarded,
    (design) => lineside(design, ({ kind }) => kind === 'driver-indicator'),
  ],
  amberTime: ['Time at amber', '34', signalled, amberTime],
  warningTime: [
    'Least time from amber to the train',
    '35',
    signalled,
    (design) => measures(design, 'strike-in-time'),
  ],
};

/** Those that the type of crossing has, and any others that the user filled in. */
export function particularsOf(design: Checked): Particular[] {
  const typed = design.site.project.submission?.particulars ?? {};
  return PARTICULARS.flatMap((id) => {
    const [label, number, applies, designed] = ENTRIES[id];
    const entered = typed[id]?.trim() || undefined;
    if (!applies(design.site) && !entered) return [];
    const place = /^\d/.test(number) ? `Paragraph ${number}` : number;
    return [{ id, label, place, designed: applies(design.site) ? designed?.(design) : undefined, entered }];
  });
}

/** Where a value came from. A typed one does not follow the design, so a difference is always stated. */
export function provenanceOf({ designed, entered }: Particular): string {
  if (entered === undefined) return designed === undefined ? 'To be completed' : 'From the design';
  return designed === undefined || designed === entered
    ? 'Entered'
    : `Entered. The design gives: ${designed}`;
}

export function particularsChapter(design: Checked): Chapter {
  const rows = particularsOf(design).map((particular) => {
    const { label, place, designed, entered } = particular;
    const differs = entered !== undefined && designed !== undefined && entered !== designed;
    const source: Passage = {
      text: provenanceOf(particular),
      tone: differs || !(entered ?? designed) ? 'review' : 'muted',
    };
    return [label, entered ?? designed ?? '', [source], [{ text: place, tone: 'muted' as const }]];
  });
  const abroad =
    design.site.standard === 'ie'
      ? ' Orders are made only in Great Britain; here the table is simply a record.'
      : '';
  return {
    title: 'Particulars for a Level Crossing Order',
    blocks: [
      paragraph(
        `The values that an Order states for its own site. Places are those of the template Order for an ABCL; other types number theirs differently.${abroad}`,
        'muted',
      ),
      table({ Particular: 26, Value: 39, Source: 18, 'In the template': 17 }, rows),
    ],
  };
}
