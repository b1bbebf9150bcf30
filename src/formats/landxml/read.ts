import { Alignment } from '../../../geometry/alignment/alignment.ts';
import type { Point3 } from '../../../geometry/vector.ts';
import { counted, metres } from '../../findings/format.ts';
import { TRACK_GAUGE } from '../../standards/assumptions.ts';
import { unlessFaulty } from '../import/check-line.ts';
import { emptyLayer, type Layer, type Notes, type Pair, type Reading } from '../import/imported.ts';
import { toPair } from '../import/paths.ts';
import { roleFromName } from '../import/roles.ts';
import { quoted, tidyName, uniqueNames } from '../import/wording.ts';
import { childNamed, descendantsNamed, type XmlElement } from '../xml/parse.ts';
import { profileName, profilesOf, readAlignment } from './alignments.ts';
import { positionOf, readElements, type Context } from './elements.ts';
import { siteFacts } from './facts.ts';
import type { Surface, SurfaceReader } from './surfaces.ts';
import { unitsOf, type Units } from './values.ts';

const USED =
  /^(Units|CoordinateSystem|Project|Application|FeatureDictionary|Alignments|Surfaces|CgPoints|Parcels|PlanFeatures)$/;
const MOST_DOTS = 3000;

function surfaceLayer(surface: Surface, isOnly: boolean): Layer {
  const count = surface.points.length / 3;
  const holds = `a surface of ${counted(count, 'point')} and ${counted(surface.faces.length / 3, 'triangle')}`;
  const step = Math.ceil(count / MOST_DOTS);
  const lines = Array.from({ length: Math.floor(count / step) }, (_, i) => [
    toPair({ x: surface.points[3 * i * step]!, y: surface.points[3 * i * step + 1]! }),
  ]);
  const layer = emptyLayer(tidyName(surface.name), holds, isOnly ? 'terrain' : 'none');
  return { ...layer, guessedFrom: 'being the only surface', lines, surface: surface.name };
}

function pointsLayer(group: XmlElement, context: Context): Layer[] {
  const points = descendantsNamed(group, 'CgPoint').map((point) => positionOf(point, context));
  // Exporters write 0 where a point has no level.
  const levels = points.filter((point): point is Point3 => Boolean(point.z));
  const holds = `${counted(points.length, 'point')}, ${levels.length} with a level`;
  const layer = emptyLayer(tidyName(group.attributes.name) || 'Points', holds, 'backdrop');
  return points.length > 0 ? [{ ...layer, lines: points.map((point) => [toPair(point)]), levels }] : [];
}

/** Parcels and plan features. Their elements need not join, so each run of them is a line of its own. */
function lineWorkLayer(group: XmlElement, context: Context, leftOut: string[]): Layer[] {
  const name = tidyName(group.attributes.name) || group.name;
  const lines: Pair[][] = [];
  for (const geometry of descendantsNamed(group, 'CoordGeom')) {
    const elements =
      unlessFaulty(`A line of "${name}"`, leftOut, () => readElements(geometry, context)) ?? [];
    let run: Pair[] | undefined;
    for (const element of elements) {
      const tolerance = Math.max(0.005, element.length * 1e-4);
      const [first, ...rest] = new Alignment([element]).tessellate({ tolerance }).map(toPair);
      const last = run?.at(-1);
      if (!last || Math.hypot(last[0] - first![0], last[1] - first![1]) > 0.005) lines.push((run = [first!]));
      run!.push(...rest);
    }
  }
  const guess = roleFromName(name);
  const layer = { ...emptyLayer(name, counted(lines.length, 'line'), 'backdrop'), lines };
  return lines.length > 0 ? [guess.role === 'obstacle' ? { ...layer, ...guess } : layer] : [];
}

/** Exporters differ on whether a cant table's gauge is between the running edges or the rails' centres. */
function unusualGauge(root: XmlElement, { plan }: Units, assumed: string[]): number | undefined {
  const gauge = descendantsNamed(root, 'Cant')
    .map(({ attributes }) => Number(attributes.gauge) * plan)
    .find((value) => value >= 0.2 && value <= 3 && Math.abs(value - TRACK_GAUGE.gb) > 0.002);
  if (gauge) assumed.push(`The track gauge, ${metres(gauge)}, is that of a cant table.`);
  return gauge;
}

export function readLandXml(root: XmlElement, reader: SurfaceReader, profile?: string): Reading {
  const units = unitsOf(root);
  const notes: Notes = {
    read: [`Lengths in ${units.plan === 1 ? 'metres' : `"${units.name}", changed to metres`}.`],
    leftOut: [],
    assumed: [],
  };
  const points = descendantsNamed(root, 'CgPoint').filter(({ attributes, text }) => attributes.name && text);
  const context = {
    units,
    named: new Map(points.map((point) => [point.attributes.name!, point])),
    profile,
    notes,
  };
  const unique = uniqueNames();

  const stated = descendantsNamed(root, 'Alignment');
  const alignments = stated.flatMap((element, i) => {
    const name = unique(tidyName(element.attributes.name) || `Alignment ${i + 1}`);
    const layer = unlessFaulty(`Alignment "${name}"`, notes.leftOut, () =>
      readAlignment(element, name, context),
    );
    if (!layer)
      notes.assumed.push(
        `Alignment "${name}" could not be read, and was taken to be no part of this crossing.`,
      );
    return layer ?? [];
  });
  const surfaces = unlessFaulty('The surfaces', notes.leftOut, () => reader.surfaces(root, units)) ?? [];
  const empty = surfaces.filter(({ points: all }) => all.length === 0).map(({ name }) => tidyName(name));
  if (empty.length > 0) notes.leftOut.push(`Surfaces with no points: ${quoted(empty)}.`);
  const others = [
    ...surfaces
      .filter(({ points: all }) => all.length > 0)
      .map((surface, _, all) => surfaceLayer(surface, all.length === 1)),
    ...root.children.flatMap((group) => {
      if (group.name === 'CgPoints')
        return unlessFaulty('A group of points', notes.leftOut, () => pointsLayer(group, context)) ?? [];
      return group.name === 'Parcels' || group.name === 'PlanFeatures'
        ? lineWorkLayer(group, context, notes.leftOut)
        : [];
    }),
  ].map((layer) => ({ ...layer, name: unique(layer.name) }));
  for (const { name, holds } of others) notes.read.push(`"${name}": ${holds}.`);

  const unused = [
    ...root.children.filter(({ name, children }) => !USED.test(name) && children.length > 0),
    ...stated.flatMap(({ children }) =>
      children.filter(({ name }) => name === 'CrossSects' || name === 'Superelevation'),
    ),
  ];
  if (unused.length > 0)
    notes.leftOut.push(
      `Parts that Levelcross does not use: ${quoted([...new Set(unused.map(({ name }) => name))])}.`,
    );
  const code = childNamed(root, 'CoordinateSystem')?.attributes.epsgCode?.trim() ?? '';
  // A system in feet no longer describes the coordinates once they are metres.
  const crs = /^\d{4,6}$/.test(code) && units.plan === 1 && { crs: `EPSG:${code}` };
  const facts = siteFacts(childNamed(root, 'Project'));
  if (!facts.type) facts.gauge = unusualGauge(root, units, notes.assumed);
  const choices = stated.map(profilesOf).filter((all) => all.length > 1 || all[0]?.name === 'ProfSurf');
  return {
    format: 'LandXML',
    ...notes,
    layers: [...alignments, ...others],
    crossings: [],
    facts: { ...facts, ...crs },
    profiles: [...new Set(choices.flat().map(profileName))],
  };
}
