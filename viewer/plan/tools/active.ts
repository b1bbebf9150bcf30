// The tool in hand.
import { create } from 'zustand';
import { cancelGesture, useDocument } from '../../state/document.ts';
import { notifyError } from '../../state/notices.ts';
import { select, useWorkspace } from '../../state/workspace.ts';
import { exists, isDrawn } from '../editing/things.ts';
import { ask, chooseTool, usePlan, type ToolId } from '../state.ts';
import { labelUnder } from '../view/content.ts';
import { keepInView } from '../view/framing.ts';
import { readEntry } from './entry.ts';
import { MeasureTool, NoteTool, TurningPathTool } from './marking-tools.ts';
import { MoveTool } from './move-tool.ts';
import { HedgeTool, PolygonTool, RectangleTool, TreeTool } from './obstacle-tools.ts';
import { ParallelTool } from './parallel-tool.ts';
import { PictureTool } from './picture-tool.ts';
import { RouteTool } from './route-tool.ts';
import { SelectTool } from './select-tool.ts';
import type { Tool } from './tool.ts';

const TOOLS: Record<ToolId, () => Tool> = {
  select: () => new SelectTool(labelUnder),
  pan: () => ({
    prompt: () => 'Drag to pan. Scroll or pinch to zoom.',
    cursor: () => 'grab',
    escape: () => false,
  }),
  road: () => new RouteTool('road'),
  track: () => new RouteTool('track'),
  parallel: () => new ParallelTool(),
  polygon: () => new PolygonTool(),
  rectangle: () => new RectangleTool(),
  hedge: () => new HedgeTool(),
  tree: () => new TreeTool(),
  'turning-path': () => new TurningPathTool(),
  measure: () => new MeasureTool(),
  note: () => new NoteTool(),
  move: () => new MoveTool('move'),
  copy: () => new MoveTool('copy'),
  'place-picture': () => new PictureTool(),
};

/** A tool changes in place, so each event makes a new state object for those who show it. */
export const useTool = create<{ tool: Tool }>(() => ({ tool: TOOLS[usePlan.getState().tool]() }));

function takeUp(id: ToolId): void {
  cancelGesture();
  useTool.setState({ tool: TOOLS[id]() });
}

usePlan.subscribe((now, before) => now.tool !== before.tool && takeUp(now.tool));
useWorkspace.subscribe(
  (now, before) => now.selection !== before.selection && usePlan.setState({ point: undefined }),
);
useDocument.subscribe((now, before) => {
  if (now.id !== before.id) {
    chooseTool('select');
    takeUp('select');
  }
  const { selection } = useWorkspace.getState();
  const left = selection.filter((thing) => !isDrawn(thing) || exists(now.draft, thing));
  if (left.length < selection.length) select(left);
  // After an undo, the number of a point may belong to another.
  if (now.future.length > before.future.length) usePlan.setState({ point: undefined, question: undefined });
});

/** Gives the tool an event. What the tool throws is the caller's to show. */
function withTool<Result>(event: (tool: Tool) => Result): Result {
  try {
    return event(useTool.getState().tool);
  } finally {
    useTool.setState({});
  }
}

/** The same, with a refusal shown as a notice. */
export function send<Result>(event: (tool: Tool) => Result): Result | undefined {
  try {
    return withTool(event);
  } catch (error) {
    notifyError(error);
    return undefined;
  }
}

/** One step back: out of a question, then of what is under way, then of the tool, then of the selection. */
export function backOut(): void {
  if (usePlan.getState().question) ask(undefined);
  else if (!send((tool) => tool.escape())) chooseTool('select');
}

let waiting: Promise<unknown> = Promise.resolve();

/** Gives the tool a typed line; an empty one finishes. Lines keep their order while the calculator loads. */
export function enter(text: string): Promise<void> {
  const done = waiting.then(async () => {
    if (text.trim() === '') return withTool((tool) => tool.finish?.());
    const entry = await readEntry(text);
    withTool((tool) => tool.type?.(entry));
    keepInView(useTool.getState().tool.placed?.() ?? []);
  });
  waiting = done.catch(() => {});
  return done;
}
