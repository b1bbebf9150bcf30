import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import type { Theme } from '../../src/drawing/inks.ts';
import type { View } from '../../src/drawing/shapes.ts';
import type { NamedFile } from '../../src/formats/file.ts';
import type { Selected } from '../state/workspace.ts';

export const MENUS = ['File', 'Edit', 'Draw', 'View', 'Check', 'Help'] as const;

/** One entry of the list that drives the menus, shortcuts, command palette and help. */
export interface Action {
  id: string;
  label: string;
  menu: (typeof MENUS)[number];
  /** Actions of one group sit together between separators. */
  group?: string;
  icon?: LucideIcon;
  /** Such as `R`, `Delete` or `Mod+Shift+Z`, where Mod is Ctrl or Cmd. The first is the one shown. */
  shortcuts?: readonly string[];
  /** Without this an action works only on the design screen. */
  anywhere?: boolean;
  /** Leaves it out of the menus, though not the palette or help. */
  unlisted?: boolean;
  enabled?: () => boolean;
  checked?: () => boolean;
  /** Whatever it throws or rejects with is shown to the user. */
  run: () => unknown;
}

export interface SidePanel {
  id: string;
  /** One short word. */
  label: string;
  icon: LucideIcon;
  Component: ComponentType;
}

/** Konva nodes that the plan shows under or over its own drawing. */
export interface PlanLayer {
  id: string;
  label: string;
  depth: 'under' | 'over';
  /** Off until the user turns it on. */
  hidden?: boolean;
  Component: ComponentType<{ view: View; theme: Theme }>;
}

export interface FileHandler {
  /** Those that a picker offers, in lower case and without the dot. */
  extensions: readonly string[];
  /** Gets all the dropped files that have those extensions. It may reject with an `InputError`. */
  open: (files: NamedFile[]) => Promise<unknown>;
}

/** How an area joins the app. It loads with the first screen, so its components are `lazy`. */
export interface Feature {
  actions?: readonly Action[];
  panels?: readonly SidePanel[];
  /** By the id given to `openDialog`. Each renders a `Dialog`. */
  dialogs?: Readonly<Record<string, ComponentType>>;
  /** The form for one selected thing. */
  inspectors?: Partial<Record<Selected['kind'], ComponentType<{ selected: Selected }>>>;
  planLayers?: readonly PlanLayer[];
  fileHandlers?: readonly FileHandler[];
  /** Runs once, before any project opens. */
  start?: () => void;
}
