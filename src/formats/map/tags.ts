import type { CrossingType, Standard } from '../../project/terms.ts';
import { MPH, parseSpeed } from '../../project/units.ts';
import type { Tags } from './features.ts';

// What OpenStreetMap's tags mean for a crossing.

const IN_USE = ['rail', 'light_rail', 'narrow_gauge', 'preserved', 'tram', 'subway', 'miniature'];

export const isTrack = ({ railway = '', disused, abandoned }: Tags): boolean =>
  IN_USE.includes(railway) && disused !== 'yes' && abandoned !== 'yes';

/** The most important first. */
const ROADS = [
  'motorway',
  'trunk',
  'primary',
  'secondary',
  'tertiary',
  'unclassified',
  'residential',
  'living_street',
  'road',
  'busway',
];
const PRIVATE = ['service', 'track'];
const PATHS = ['bridleway', 'cycleway', 'pedestrian', 'footway', 'path', 'steps'];
const WAYS = [...ROADS, ...PRIVATE, ...PATHS];

/** 0 for the most important; -1 for what is no road or path. */
export const rankOf = ({ highway = '', area }: Tags): number =>
  area === 'yes' ? -1 : WAYS.indexOf(highway.replace(/_link$/, ''));

export const isPath = ({ highway = '' }: Tags): boolean => PATHS.includes(highway);
export const isBuilding = ({ building = 'no', railway }: Tags): boolean =>
  building !== 'no' || railway === 'signal_box';
export const isCrossingMark = ({ railway }: Tags): boolean =>
  railway === 'level_crossing' || railway === 'crossing';

const isSet = (value: string | undefined): boolean => value !== undefined && value !== 'no';

export const onOneLevel = (a: Tags, b: Tags): boolean =>
  isSet(a.bridge) === isSet(b.bridge) &&
  isSet(a.tunnel) === isSet(b.tunnel) &&
  (a.layer ?? '0') === (b.layer ?? '0');

/** The highest speed limit in any direction, with its unit. A bare number is km/h. */
export function speedLimitOf(all: readonly Tags[]): string | undefined {
  return all
    .flatMap((tags) => [tags.maxspeed, tags['maxspeed:forward'], tags['maxspeed:backward']])
    .flatMap((value) => value?.split(';') ?? [])
    .map((value) => (/^[\d. ]+$/.test(value) ? `${value.trim()} km/h` : value.trim()))
    .filter((value) => parseSpeed(value)! > 0 && parseSpeed(value)! <= 150)
    .sort((a, b) => parseSpeed(b)! - parseSpeed(a)!)[0];
}

/** Metres, from `6`, `6.5 m`, `20 ft` or `19'6"`, if it is more than 0 and at most `most`. */
export function lengthOf(value: string | undefined, most: number): number | undefined {
  const [, figure, unit, inches = 0] =
    /^(\d{1,4}(?:[.,]\d+)?) ?(m|ft|'(?: ?(\d+)")?)?$/.exec(value?.trim() ?? '') ?? [];
  const size = Number(figure?.replace(',', '.'));
  const metres = !unit || unit === 'm' ? size : Math.round((size * 12 + Number(inches)) * 25.4) / 1000;
  return metres > 0 && metres <= most ? metres : undefined;
}

/** The likeliest type, and what suggests it. */
export function guessType(
  road: Tags,
  marks: readonly Tags[],
  speeds: readonly number[],
  standard: Standard,
): [CrossingType, string] {
  const way = `the way's tag, highway=${road.highway}`;
  if (isPath(road))
    return [road.highway === 'bridleway' && standard === 'gb' ? 'bridleway' : 'footpath', way];
  const barrier = marks.map((tags) => tags['crossing:barrier']).find(Boolean) ?? '';
  const tagged = `the tag crossing:barrier=${barrier}`;
  if (barrier === 'half') return ['ahb', tagged];
  if (barrier === 'full' || barrier === 'double_half') return ['mcb-cctv', tagged];
  if (PRIVATE.includes(road.highway!)) return ['uwc', way];
  if (barrier === 'gate' || barrier === 'gates') return ['mcg', tagged];
  const lit = marks.some((tags) => tags['crossing:light'] === 'yes');
  if (barrier === 'no') return [standard === 'ie' ? 'aoc' : lit ? 'aocl' : 'open', tagged];
  const busy = speeds.length > 2 || speeds.some((speed) => speed > 100 * MPH + 1e-9);
  return [busy ? 'mcb-cctv' : 'ahb', 'the number and speed of the tracks, as the map does not say'];
}
