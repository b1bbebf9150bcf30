import { boxAround } from '../../../../geometry/box.ts';
import type { Point3 } from '../../../../geometry/vector.ts';
import { counted } from '../../../findings/format.ts';
import {
  DRAWING_UNITS,
  UNIT_NAMES,
  type DrawingUnit,
  type Layer,
  type ReadOptions,
  type Reading,
} from '../../import/imported.ts';
import { layerOfPaths } from '../../import/line-work.ts';
import { toPair } from '../../import/paths.ts';
import { FlatDrawing, type FlatLayer } from './explode.ts';
import { parseDxf, type DxfDocument } from './records.ts';
import { labelFinder } from './spot-levels.ts';

/** By the value of `$INSUNITS`. */
const STATED_UNITS: Record<number, DrawingUnit> = { 1: 'in', 2: 'ft', 4: 'mm', 5: 'cm', 6: 'm', 21: 'usft' };

/** A drawing may have hundreds of layers, so those that matter come first. */
const ORDER = ['road', 'track', 'obstacle', 'backdrop', 'none'];

/** Metres. No drawing of a crossing is smaller. */
const SMALLEST_SITE = 20;

function sizeOf({ layers }: FlatDrawing): number {
  const box = boxAround([...layers.values()].flatMap(({ paths }) => paths.flat()));
  return Math.max(box.maxX - box.minX, box.maxY - box.minY);
}

/** CAD's templates leave inches or millimetres in the header of a drawing that is in metres. */
function flatten(
  document: DxfDocument,
  given?: DrawingUnit,
): { drawing: FlatDrawing; unit: DrawingUnit; doubt?: string } {
  const at = document.header?.values.indexOf('$INSUNITS') ?? -1;
  const stated = given ?? (at < 0 ? undefined : STATED_UNITS[Number(document.header!.values[at + 1])]);
  const inUnit = (unit: DrawingUnit): { drawing: FlatDrawing; unit: DrawingUnit } => ({
    drawing: new FlatDrawing(document, DRAWING_UNITS[unit]),
    unit,
  });
  if (!stated)
    return { ...inUnit('m'), doubt: 'The drawing does not state its unit, and was taken to be in metres.' };
  if (given || stated === 'm') return inUnit(stated);
  const believed = stated === 'in' ? undefined : inUnit(stated);
  if (believed && (DRAWING_UNITS[stated] > 0.3 || sizeOf(believed.drawing) >= SMALLEST_SITE))
    return {
      ...believed,
      doubt: `The drawing was taken to be in ${UNIT_NAMES[stated]}, as its header says.`,
    };
  const why = believed
    ? `that would make it under ${SMALLEST_SITE} m across`
    : 'that is usually left over from a template';
  return {
    ...inUnit('m'),
    doubt: `The drawing was taken to be in metres. Its header says ${UNIT_NAMES[stated]}, but ${why}.`,
  };
}

function layerOf(
  { name, hidden, tally, paths, unread, marks, levels: vertices }: FlatLayer,
  labelAt: (mark: Point3) => number | undefined,
): Layer & { unread: number } {
  const spots = marks.flatMap((mark) => {
    const z = mark.z || labelAt(mark);
    return z === undefined ? [] : [{ ...mark, z, written: mark.z === 0 }];
  });
  const written = spots.filter((spot) => spot.written).length;
  const levels = [
    ...new Map([...vertices, ...spots].map(({ x, y, z }) => [`${x} ${y}`, { x, y, z }])).values(),
  ];
  const fromText = written > 0 ? ` (${written} from the text beside a point)` : '';
  const holds = [
    ...tally.list(),
    ...(unread > 0 ? [`${counted(unread, 'entity', 'entities')} not read`] : []),
    ...(levels.length > 0 ? [counted(levels.length, 'level') + fromText] : []),
  ].join(', ');
  const layer = {
    ...layerOfPaths(name, holds + (hidden ? '; hidden in the drawing' : ''), paths),
    levels,
    unread,
  };
  if (layer.lines.length === 0) layer.lines = levels.map((level) => [toPair(level)]);
  return hidden ? { ...layer, role: 'none', guessedFrom: undefined } : layer;
}

export function readDxf(bytes: Uint8Array, { units, progress }: ReadOptions): Reading {
  const { drawing, unit, doubt } = flatten(parseDxf(bytes, progress), units);
  const flat = [...drawing.layers.values()];
  const labelAt = labelFinder(
    flat.flatMap(({ marks }) => marks),
    drawing.labels,
  );
  const layers = flat
    .map((layer) => layerOf(layer, labelAt))
    .filter(({ lines, role, unread }) => lines.length > 0 || (role === 'obstacle' && unread > 0))
    .sort((a, b) => ORDER.indexOf(a.role) - ORDER.indexOf(b.role) || a.name.localeCompare(b.name, 'en'));
  const leftOut = drawing.leftOut.list();
  return {
    format: 'DXF',
    layers,
    crossings: [],
    facts: {},
    read: [
      `Lengths in ${UNIT_NAMES[unit]}.`,
      ...layers.map(({ name, holds }) => `Layer "${name}": ${holds}.`),
    ],
    leftOut: leftOut.length > 0 ? [`${leftOut.join(', ')}.`] : [],
    assumed: doubt ? [doubt] : [],
  };
}
