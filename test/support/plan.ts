import { buildSite } from '../../src/site/build.ts';
import { SiteError } from '../../src/site/site-error.ts';
import { useAnalysis } from '../../viewer/state/analysis.ts';
import { BLANK, useDocument } from '../../viewer/state/document.ts';
import { useNotices } from '../../viewer/state/notices.ts';
import { openDocument } from '../../viewer/state/open.ts';
import { useWorkspace } from '../../viewer/state/workspace.ts';
import { chooseTool, usePlan } from '../../viewer/plan/state.ts';
import { enter, send, useTool } from '../../viewer/plan/tools/active.ts';

// The site alone follows the document: the tools need no findings.
useDocument.subscribe(({ draft }) => {
  try {
    useAnalysis.setState({ site: buildSite(draft) });
  } catch (error) {
    if (!(error instanceof SiteError)) throw error;
    useAnalysis.setState({ site: undefined });
  }
});

/** Opens a draft in the plan's tools, with no canvas. Snaps are off unless they are asked for. */
export function openPlan(draft = BLANK, { tool = 'select', pixel = 0.1, snaps = [] } = {}) {
  usePlan.setState({
    ...usePlan.getInitialState(),
    snaps,
    camera: { centre: { x: 0, y: 0 }, metresPerPixel: pixel, width: 1000, height: 800 },
  });
  useWorkspace.setState({ visibleLayers: {}, lockedLayers: {} });
  useNotices.setState({ messages: [] });
  openDocument(draft);
  chooseTool(tool);
}

const pointer = ([x, y], keys) => ({ at: { x, y }, ...keys });

export const hover = (at, keys?) => send((tool) => tool.hover(pointer(at, keys)));
export const click = (at, keys?) => send((tool) => tool.click(pointer(at, keys), keys?.double ?? false));
export const clicks = (...places) => places.forEach((at) => click(at));

/** Presses at the first place and moves through the rest, without letting go. */
export function press(start, ...places) {
  const taken = send((tool) => tool.startDrag(pointer(start)));
  for (const at of places) send((tool) => tool.drag(pointer(at)));
  return taken;
}

export const release = () => send((tool) => tool.endDrag());

export function drag(...places) {
  press(places[0], ...places.slice(1));
  release();
}

/** Types each line, and Enter after it. */
export async function type(...lines) {
  for (const line of lines) await enter(line);
}

export const draft = () => useDocument.getState().draft;
export const site = () => useAnalysis.getState().site;
export const selection = () => useWorkspace.getState().selection;
export const undoSteps = () => useDocument.getState().past.map(({ label }) => label);
export const prompt = () => useTool.getState().tool.prompt();
export const toolId = () => usePlan.getState().tool;
export const notices = () => useNotices.getState().messages.map(({ text }) => text);
