import type { Point3 } from '../../../geometry/vector.ts';
import type { AlignmentSpec, CantSpec, ProfileSpec } from '../../project/schema/alignment.ts';
import type { Draft } from '../../project/schema/project.ts';
import type { NamedFile, Progress } from '../file.ts';

// What the readers give. All of it is plain data, so that a worker can send it.

export type Pair = [x: number, y: number];

/** What a layer becomes in a project. */
export type Role = 'road' | 'track' | 'obstacle' | 'backdrop' | 'terrain' | 'none';

/** Something that could be a road or a track. */
export interface CentreLine {
  name: string;
  length: number;
  alignment: AlignmentSpec;
  profile?: ProfileSpec;
  cant?: CantSpec;
  /** With its unit. */
  speed?: string;
  width?: number;
  footways?: { left: number; right: number };
  /** What the user must confirm if it is used: as either, and as a track. */
  assumed: string[];
  assumedOfTrack?: string[];
}

/** A CAD layer, or one alignment, surface or group of points of a LandXML file. */
export interface Layer {
  name: string;
  /** For people: `12 lines, 3 arcs`. */
  holds: string;
  /** What it becomes unless the user says otherwise. */
  role: Role;
  /** Why it was given that role, where that is a guess: `its name`. */
  guessedFrom?: string;
  /** Whether the file itself calls it an alignment. */
  isAlignment?: boolean;
  centreLines: CentreLine[];
  /** Everything as polylines. A closed one ends on its first point, and a point is a line of one. */
  lines: Pair[][];
  levels: Point3[];
  /** How many of its hatches, solids and the like have no line work here. */
  unread?: number;
  /** The name of the LandXML surface that it stands for. */
  surface?: string;
}

export interface Notes {
  read: string[];
  leftOut: string[];
  /** What the file does not settle. Each goes into the project, which cannot pass until it is confirmed. */
  assumed: string[];
}

export interface FoundCrossing {
  draft: Draft;
  assumed: string[];
  /** What the type was guessed from, unless the file states it. */
  typeFrom?: string;
}

export interface Reading extends Notes {
  format: 'LandXML' | 'DXF' | 'OpenStreetMap' | 'GeoJSON';
  layers: Layer[];
  /** Those that a map shows. In a drawing they follow from the roles of the layers. */
  crossings: FoundCrossing[];
  /** What the file states of the whole site. */
  facts: Partial<Pick<Draft, 'name' | 'type' | 'standard' | 'gauge' | 'crs' | 'source'>>;
  /** The names to choose among, where an alignment has a choice of profiles. */
  profiles?: string[];
}

/** Metres in each unit that a drawing may be in. */
export const DRAWING_UNITS = {
  m: 1,
  cm: 0.01,
  mm: 0.001,
  ft: 0.3048,
  usft: 1200 / 3937,
  in: 0.0254,
} as const;
export type DrawingUnit = keyof typeof DRAWING_UNITS;

export const UNIT_NAMES: Record<DrawingUnit, string> = {
  m: 'metres',
  cm: 'centimetres',
  mm: 'millimetres',
  ft: 'feet',
  usft: 'US survey feet',
  in: 'inches',
};

export interface ReadOptions {
  /** The unit of a DXF drawing, in place of the one that it states. */
  units?: DrawingUnit;
  /** The LandXML profile to use, on each alignment that has one of that name. */
  profile?: string;
  progress?: Progress;
}

export interface Imported extends Reading {
  file: NamedFile;
}

export const emptyLayer = (name: string, holds: string, role: Role): Layer => ({
  name,
  holds,
  role,
  centreLines: [],
  lines: [],
  levels: [],
});
