// The open project as the plan's tools and commands see it.
import type { PlanLayer } from '../../src/drawing/layers.ts';
import { useAnalysis } from '../state/analysis.ts';
import { useDocument } from '../state/document.ts';
import { select, useWorkspace, type Selected } from '../state/workspace.ts';
import { figuresFor, figuresOf, type Figure } from './editing/figures.ts';
import { exists, isDrawn, LAYER_OF, type Sheet } from './editing/things.ts';
import { usePlan } from './state.ts';

export const currentSheet = (): Sheet => ({
  draft: useDocument.getState().draft,
  site: useAnalysis.getState().site,
});

export const useSheet = (): Sheet => ({
  draft: useDocument(({ draft }) => draft),
  site: useAnalysis(({ site }) => site),
});

/** Metres on the ground in one pixel. */
export const pixelSize = (): number => usePlan.getState().camera.metresPerPixel;

export const isShown = (layer: PlanLayer): boolean => useWorkspace.getState().visibleLayers[layer] ?? true;

/** A hidden or locked layer can be neither picked nor changed on the plan. */
export const isFree = (layer: PlanLayer): boolean =>
  isShown(layer) && !useWorkspace.getState().lockedLayers[layer];

export const freeFigures = (): Figure[] => figuresOf(currentSheet()).filter(({ layer }) => isFree(layer));

/** The part of the selection that may be changed. */
export function freeSelection(): Selected[] {
  const sheet = currentSheet();
  return useWorkspace
    .getState()
    .selection.filter((thing) =>
      isDrawn(thing)
        ? exists(sheet.draft, thing) && isFree(LAYER_OF[thing.kind])
        : isFree(figuresFor(sheet, [thing])[0]?.layer ?? 'equipment'),
    );
}

/** The selected thing, if there is just one and it may be changed. */
export const soleSelection = (): Selected | undefined =>
  useWorkspace.getState().selection.length === 1 ? freeSelection()[0] : undefined;

export function selectPoint(thing: Selected, point: number | undefined): void {
  select([thing]);
  usePlan.setState({ point });
}
