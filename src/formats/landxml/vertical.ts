import type { Alignment } from '../../../geometry/alignment/alignment.ts';
import type { ProfilePoint } from '../../../geometry/profile.ts';
import { formatNumber, metres } from '../../findings/format.ts';
import {
  cant as cantSchema,
  type AlignmentSpec,
  type CantSpec,
  type ProfileSpec,
} from '../../project/schema/alignment.ts';
import { KMH, MPH } from '../../project/units.ts';
import { checkedProfile } from '../import/check-line.ts';
import { childrenNamed, type XmlElement } from '../xml/parse.ts';
import { handOf } from './elements.ts';
import { fault, numberAt, numbersIn, type Units } from './values.ts';

interface Stated extends ProfilePoint {
  /** The two lengths of an unsymmetrical parabola. */
  halves?: [number, number];
}

function statedPoint(element: XmlElement, units: Units): Stated {
  const numbers = numbersIn(element);
  if (numbers.length !== 2) throw fault(element, 'should hold a chainage and a level');
  const point = { chainage: numbers[0]! * units.plan, level: numbers[1]! * units.level };
  const size = (attribute: string): number => Math.abs(numberAt(element, attribute) ?? NaN) * units.plan;
  if (element.name === 'PVI') return point;
  if (element.name === 'CircCurve' && size('radius') > 0) return { ...point, radius: size('radius') };
  if (element.name === 'UnsymParaCurve' && size('lengthIn') * size('lengthOut') > 0)
    return { ...point, halves: [size('lengthIn'), size('lengthOut')] };
  if (element.name === 'ParaCurve' && size('length') > 0) return { ...point, curveLength: size('length') };
  if (size('length') === 0) return point;
  throw fault(element, 'is not a vertical curve that Levelcross knows, or lacks its length or radius');
}

/** An unsymmetrical parabola is exactly two symmetrical ones, with their points halfway along its tangents. */
function withoutHalves({ halves, ...point }: Stated, index: number, all: Stated[]): ProfilePoint[] {
  const neighbours = [all[index - 1], all[index + 1]];
  if (!halves || neighbours.includes(undefined))
    return [{ ...point, ...(halves && { curveLength: halves[0] }) }];
  return halves.map((curveLength, side) => {
    const other = neighbours[side]!;
    const step = (side === 0 ? -curveLength : curveLength) / 2;
    const grade = (other.level - point.level) / (other.chainage - point.chainage);
    return { chainage: point.chainage + step, level: point.level + grade * step, curveLength };
  });
}

function groundPoints(element: XmlElement, units: Units): Stated[] {
  const [list, ...more] = childrenNamed(element, 'PntList2D');
  if (!list || more.length > 0) throw fault(element, 'is empty or has breaks in it');
  const numbers = numbersIn(list);
  if (numbers.length % 2 !== 0) throw fault(list, 'should hold pairs of chainage and level');
  return numbers.flatMap((value, i) =>
    i % 2 ? [] : [{ chainage: value * units.plan, level: numbers[i + 1]! * units.level }],
  );
}

/** A `ProfAlign`, which is a design, or a `ProfSurf`, which is the ground. */
export function readProfile(element: XmlElement, units: Units): ProfileSpec {
  const stated =
    element.name === 'ProfSurf'
      ? groundPoints(element, units)
      : element.children.filter(({ name }) => name !== 'Feature').map((child) => statedPoint(child, units));
  const repeats = (point: Stated, before: Stated | undefined): boolean =>
    before !== undefined &&
    Object.keys(point).length === 2 &&
    Math.hypot(point.chainage - before.chainage, point.level - before.level) < 1e-4;
  return checkedProfile(stated.filter((point, i) => !repeats(point, stated[i - 1])).flatMap(withoutHalves));
}

export function readEquations(alignment: XmlElement, { plan }: Units): AlignmentSpec['equations'] {
  let shift = 0;
  const equations = childrenNamed(alignment, 'StaEquation').map((element) => {
    const [internal, back, ahead] = ['staInternal', 'staBack', 'staAhead'].map((name) =>
      numberAt(element, name),
    );
    const chainage = internal ?? (back === undefined ? undefined : back - shift);
    if (chainage === undefined || ahead === undefined)
      throw fault(element, 'lacks its staInternal or its staAhead');
    shift = ahead - chainage;
    const falling = element.attributes.staIncrement?.trim() === 'decreasing';
    return { chainage: chainage * plan, ahead: ahead * plan, ...(falling && { falling }) };
  });
  return equations.length > 0 ? equations : undefined;
}

/** `appliedCant` should be millimetres, or inches, but some exporters write metres. */
export function readCant(
  element: XmlElement,
  alignment: Alignment,
  units: Units,
  doubts: string[],
): CantSpec | undefined {
  const stations = childrenNamed(element, 'CantStation').map((station) => {
    const [at, applied] = [numberAt(station, 'station'), numberAt(station, 'appliedCant')];
    if (at === undefined || applied === undefined)
      throw fault(station, 'lacks its station or its appliedCant');
    const chainage = at * units.plan;
    const curvature = [0, -0.01, 0.01]
      .map((step) => alignment.poseAt(chainage + step).curvature)
      .find(Boolean);
    const hand = handOf(station.attributes.curvature) ?? Math.sign(curvature ?? 0);
    if (hand === 0 && applied !== 0) throw fault(station, 'does not say which rail is raised');
    const adverse = /^\s*(true|1)\s*$/.test(station.attributes.adverse ?? '');
    if (applied < 0 && !doubts.some((doubt) => doubt.includes('signed')))
      doubts.push('its cant is signed; the raised rail was taken from each station’s curvature instead');
    // Turning left, the right rail is the outer one.
    return { chainage, applied: Math.abs(applied) * hand * (adverse ? -1 : 1) };
  });
  if (stations.length === 0) return undefined;
  const unit = units.imperial
    ? 0.0254
    : stations.every(({ applied }) => Math.abs(applied) <= 0.3)
      ? 1
      : 0.001;
  const cant = stations.map(({ chainage, applied }) => ({ chainage, cant: applied * unit || 0 }));
  if (!cantSchema.safeParse(cant).success) throw fault(element, 'is over 300 mm, or has too many stations');
  const beyond = Math.max(alignment.start - cant[0]!.chainage, cant.at(-1)!.chainage - alignment.end);
  if (beyond > 1)
    doubts.push(`its cant stations run ${metres(beyond)} past its end, so some may be misplaced`);
  const pivot = element.attributes.rotationPoint?.trim() ?? 'insideRail';
  if (!/^(inside|low)/i.test(pivot) && cant.some((station) => station.cant !== 0))
    doubts.push(
      `its cant turns about "${pivot.slice(0, 40)}", but its profile was taken as the lower rail's`,
    );
  return cant;
}

/** The highest design speed that a `Cant` gives. */
export function designSpeed(element: XmlElement, { imperial }: Units): string | undefined {
  const speed = element.children.reduce(
    (most, station) => Math.max(most, numberAt(station, 'speed') ?? 0),
    0,
  );
  const sound = speed >= 1 && speed * (imperial ? MPH : KMH) <= 150;
  return sound ? `${formatNumber(speed, 2)} ${imperial ? 'mph' : 'km/h'}` : undefined;
}
