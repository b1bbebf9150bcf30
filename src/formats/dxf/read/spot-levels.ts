import Flatbush from 'flatbush';
import type { Point, Point3 } from '../../../../geometry/vector.ts';
import { unescaped, type DxfRecord } from './records.ts';

/** Text that reads as a level, where it stands. */
export interface LevelLabel extends Point3 {
  /** Metres within which its point should lie. */
  reach: number;
}

/** A figure with decimals, perhaps marked as a level, once CAD's formatting is taken off. */
export function levelInText({ codes, values }: DxfRecord): number | undefined {
  const raw = values.filter((_, i) => codes[i] === 1 || codes[i] === 3).join('');
  if (raw.length > 200) return undefined;
  const plain = unescaped(raw)
    .replace(/\\[ACFHQTWfcp][^;]*;|\\[LlOoKk]|%%[uo]|[{}]/g, '')
    .replace(/\\[P~]/g, ' ');
  const figure = /^\s*(?:[x×]|[A-Z]{1,2}L\.?|Z)?\s*[=:]?\s*([+-]?\d{1,4}[.,]\d{1,4})\s*m?\s*$/i.exec(
    plain,
  )?.[1];
  return figure === undefined ? undefined : Number(figure.replace(',', '.'));
}

/** Gives the level written beside a point: that of the nearest label, if the point is also nearest to it. */
export function labelFinder(
  points: readonly Point[],
  labels: readonly LevelLabel[],
): (point: Point) => number | undefined {
  if (points.length === 0 || labels.length === 0) return () => undefined;
  const [pointIndex, labelIndex] = [points, labels].map((all) => {
    const index = new Flatbush(all.length);
    for (const { x, y } of all) index.add(x, y);
    index.finish();
    return index;
  });
  return ({ x, y }) => {
    const label = labels[labelIndex!.neighbors(x, y, 1)[0]!]!;
    const nearest = points[pointIndex!.neighbors(label.x, label.y, 1, label.reach)[0] ?? -1];
    return nearest?.x === x && nearest.y === y ? label.z : undefined;
  };
}
