// Where the plan looks.
import { boxAround, boxContains } from '../../../geometry/box.ts';
import { distance, type Point } from '../../../geometry/vector.ts';
import { evidencePoints } from '../../../src/findings/evidence.ts';
import { findingKey, type Finding } from '../../../src/findings/finding.ts';
import { useAnalysis } from '../../state/analysis.ts';
import { useDocument } from '../../state/document.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { figuresFor, figuresOf, type Figure } from '../editing/figures.ts';
import { currentSheet } from '../sheet.ts';
import { moveCamera, usePlan } from '../state.ts';
import { framing, viewOf } from './camera.ts';

/** Metres: the least that is shown each way round a detail, and a blank sheet's size. */
const CLOSEST = 16;
const BLANK_SHEET = 700;

export const frame = (points: readonly Point[], least = CLOSEST): void =>
  moveCamera((camera) => framing(camera, boxAround(points), least));

const extents = (figures: readonly Figure[]): Point[] =>
  figures.flatMap(({ box }) => [
    { x: box.minX, y: box.minY },
    { x: box.maxX, y: box.maxY },
  ]);

export function frameEverything(): void {
  const sheet = currentSheet();
  const drawn = extents(figuresOf(sheet));
  const beneath = [
    ...(sheet.draft.backdrop ?? []).flatMap(({ lines }) =>
      lines.map(([first]) => ({ x: first![0], y: first![1] })),
    ),
    ...(sheet.draft.pictures ?? []).map(({ world }) => ({ x: world[4], y: world[5] })),
  ];
  if (drawn.length > 0) frame(drawn);
  else frame(beneath.length > 0 ? beneath : [{ x: 0, y: 0 }], BLANK_SHEET);
}

function frameCrossingWith(others: readonly Point[]): void {
  const { site } = currentSheet();
  if (!site) return frameEverything();
  const { road, rails } = site;
  const half = road.drawnWidth / 2 + Math.max(road.footways.left, road.footways.right) + 3;
  const skewed = half / Math.abs(Math.tan(site.tracks[0]!.skew));
  const chainages = [rails.start - 7 - skewed / 2, rails.end + 7 + skewed / 2];
  const corners = chainages.flatMap((chainage) =>
    [-half, half].map((offset) => road.alignment.pointAt(chainage, offset)),
  );
  frame([...corners, ...others]);
}

export const frameCrossing = (): void => frameCrossingWith([]);

/** The eye and the blocker of each view that fails. */
const blockedViews = (findings: readonly Finding[]): Point[] =>
  findings
    .flatMap(({ status, evidence = [] }) => (status === 'fail' ? evidence : []))
    .flatMap((item) => (item.kind === 'view' && item.blocker ? [item.eye, item.blocker.at] : []));

export const frameSelection = (): void =>
  frame(extents(figuresFor(currentSheet(), useWorkspace.getState().selection)));

function frameFinding(key: string): void {
  const finding = useAnalysis.getState().findings.find((other) => findingKey(other) === key);
  frame((finding?.evidence ?? []).flatMap(evidencePoints));
}

const inView = (point: Point): boolean => boxContains(viewOf(usePlan.getState().camera).box, point);

/** A typed point may lie anywhere, and the plan follows it. */
export function keepInView(points: readonly Point[]): void {
  const { width, height, metresPerPixel } = usePlan.getState().camera;
  if (width > 0 && !points.slice(-1).every(inView)) frame(points, Math.min(width, height) * metresPerPixel);
}

/** Metres. A crossing that jumps further than this, as on an import, is looked for. */
const FAR_JUMP = 1000;

let framed: { id?: string; focus?: object; origin?: Point } = {};

/** The middle of the view of a project that has just opened, until its first findings come. */
let opened: Point | undefined;

/** A project opens on its crossing and on whatever blocks a view, unless the user has already looked elsewhere. */
function showBlockersOnce(): void {
  const { site, report, stale } = useAnalysis.getState();
  const awaitsTerrain = site?.project.terrain?.file !== undefined && !site.terrain;
  if (!opened || !report || stale || awaitsTerrain) return;
  if (opened === usePlan.getState().camera.centre) frameCrossingWith(blockedViews(report.findings));
  opened = undefined;
}

let wanted: readonly Point[] | undefined;

/** For a plan that may not be on the screen yet. */
export function frameWhenShown(points: readonly Point[]): void {
  wanted = points;
  followWorkspace();
}

/** Frames a project that has just opened, a finding that has just been chosen, and a crossing that has jumped. */
export function followWorkspace(): void {
  const [{ id, gesture }, { focus }, { site }] = [
    useDocument.getState(),
    useWorkspace.getState(),
    currentSheet(),
  ];
  const { camera } = usePlan.getState();
  if (camera.width === 0 || camera.height === 0 || gesture) return;
  const before = framed;
  framed = { id, focus, origin: site?.origin ?? (id === before.id ? before.origin : undefined) };
  const jumped =
    site && distance(site.origin, before.origin ?? camera.centre) > FAR_JUMP && !inView(site.origin);
  if (id !== before.id || jumped) frameCrossing();
  if (id !== before.id) opened = site && usePlan.getState().camera.centre;
  showBlockersOnce();
  if (focus && focus !== before.focus) frameFinding(focus.finding);
  if (wanted) frame(wanted);
  wanted = undefined;
}
