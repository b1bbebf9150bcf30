import type { Action, Feature, FileHandler, PlanLayer, SidePanel } from './feature.ts';

/** All that the features supply. It is filled once at start-up, so that any of them can read it. */
export const registry = {
  actions: [] as Action[],
  panels: [] as SidePanel[],
  dialogs: {} as NonNullable<Feature['dialogs']>,
  inspectors: {} as NonNullable<Feature['inspectors']>,
  planLayers: [] as PlanLayer[],
  fileHandlers: [] as FileHandler[],
};

export function register(feature: Feature): void {
  registry.actions.push(...(feature.actions ?? []));
  registry.panels.push(...(feature.panels ?? []));
  registry.planLayers.push(...(feature.planLayers ?? []));
  registry.fileHandlers.push(...(feature.fileHandlers ?? []));
  Object.assign(registry.dialogs, feature.dialogs);
  Object.assign(registry.inspectors, feature.inspectors);
  feature.start?.();
}
