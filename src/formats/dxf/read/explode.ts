import { toRadians } from '../../../../geometry/angle.ts';
import type { Point3 } from '../../../../geometry/vector.ts';
import type { Path } from '../../import/paths.ts';
import { Tally, tidyName } from '../../import/wording.ts';
import { arrayOf, blockName, checkExpansion, MOST_VERTICES, tooManyVertices } from './blocks.ts';
import { place, planeOf, pointOf, scaledFrame, within, type Frame } from './frame.ts';
import { numberOf, textOf, unescaped, type DxfDocument, type DxfRecord } from './records.ts';
import { shapeOf } from './shapes.ts';
import { levelInText, type LevelLabel } from './spot-levels.ts';

export interface FlatLayer {
  name: string;
  /** Frozen, off, or made of invisible entities. */
  hidden: boolean;
  tally: Tally;
  paths: Path[];
  unread: number;
  /** Points and block references, which may be spot levels. */
  marks: Point3[];
  /** Corners of faces, and vertices of contours and 3D lines. */
  levels: Point3[];
}

interface Scope {
  frame: Frame;
  /** Entities on layer 0 of a block take the layer of its reference. */
  layer: string;
  invisible: boolean;
  inBlock: boolean;
}

const layerName = (record: DxfRecord, code: number): string =>
  tidyName(unescaped(textOf(record, code) ?? '')) || '0';

/** A drawing's model space in metres, with its blocks exploded. */
export class FlatDrawing {
  readonly layers = new Map<string, FlatLayer>();
  readonly labels: LevelLabel[] = [];
  readonly leftOut = new Tally();
  private readonly switchedOff: Set<string>;
  private vertices = 0;

  constructor(
    private readonly document: DxfDocument,
    private readonly unit: number,
  ) {
    checkExpansion(document);
    const off = document.layers.filter((layer) => numberOf(layer, 70, 0) & 1 || numberOf(layer, 62, 0) < 0);
    this.switchedOff = new Set(off.map((layer) => layerName(layer, 2).toUpperCase()));
    const scope = { frame: scaledFrame(unit), layer: '0', invisible: false, inBlock: false };
    for (const entity of document.entities) {
      if (numberOf(entity, 67, 0) === 1) this.leftOut.add('entity| in paper space');
      else this.add(entity, scope);
    }
  }

  private layerFor({ layer, invisible }: Scope): FlatLayer {
    const name = invisible ? `${layer} (invisible)` : layer;
    const key = name.toUpperCase();
    const hidden = invisible || this.switchedOff.has(key);
    if (!this.layers.has(key))
      this.layers.set(key, { name, hidden, tally: new Tally(), paths: [], unread: 0, marks: [], levels: [] });
    return this.layers.get(key)!;
  }

  private add(record: DxfRecord, outer: Scope): void {
    const own = layerName(record, 8);
    const scope = {
      ...outer,
      layer: own === '0' ? outer.layer : own,
      invisible: outer.invisible || numberOf(record, 60, 0) === 1,
    };
    if (record.type === 'INSERT') return this.insert(record, scope);
    if (record.type === 'TEXT' || record.type === 'MTEXT') return this.label(record, scope.frame);
    const shape = shapeOf(record, scope.frame);
    if (!shape) this.layerFor(scope).unread++;
    if (!shape)
      return this.leftOut.add(
        record.type === 'POLYLINE' ? 'mesh' : `${record.type.slice(0, 40).replaceAll('|', '')} entity`,
      );
    const { kind, path } = shape;
    if ((this.vertices += path.length) > MOST_VERTICES) throw tooManyVertices(record);
    if (
      !path.every(
        ({ x, y, z, bulge }) => Math.max(Math.abs(x), Math.abs(y), Math.abs(z), Math.abs(bulge) * 1e4) < 1e8,
      )
    )
      return this.leftOut.add('entity| far outside any grid');
    const layer = this.layerFor(scope);
    layer.tally.add(kind);
    layer.paths.push(path);
    if (kind === 'point') layer.marks.push(path[0]!);
    // A symbol's own lines say nothing of the ground.
    else if (!outer.inBlock) for (const vertex of path) if (vertex.z !== 0) layer.levels.push(vertex);
  }

  private label(record: DxfRecord, frame: Frame): void {
    const level = levelInText(record);
    this.leftOut.add('piece| of text');
    if (level === undefined) return;
    const at = place(record.type === 'MTEXT' ? frame : planeOf(record, frame), pointOf(record));
    const height = numberOf(record, 40, 0) * Math.hypot(frame.axes[0].x, frame.axes[0].y);
    // Levels are written in metres on a drawing in millimetres, and in feet on one in feet.
    const z = this.unit > 0.3 ? level * this.unit : level;
    if (Number.isFinite(at.x + at.y)) this.labels.push({ ...at, z, reach: Math.max(1, 6 * height) });
  }

  private insert(record: DxfRecord, scope: Scope): void {
    const found = this.document.blocks.get(blockName(record));
    if (!found || numberOf(found.block, 70, 0) & 4)
      return this.leftOut.add('reference| to another drawing or a missing block');
    const turned = scaledFrame(1, 1, 1, toRadians(numberOf(record, 50, 0)), pointOf(record));
    const placed = within(planeOf(record, scope.frame), turned);
    if (Math.abs(placed.origin.x) + Math.abs(placed.origin.y) < 1e8 && placed.origin.x !== 0)
      this.layerFor(scope).marks.push(placed.origin);
    for (const attribute of record.parts) this.label(attribute, scope.frame);

    const [x = 1, y = 1, z = 1] = [41, 42, 43].map((code) => numberOf(record, code, 1));
    const [columns = 1, rows = 1] = arrayOf(record);
    const [baseX = 0, baseY = 0, baseZ = 0] = [10, 20, 30].map((code) => numberOf(found.block, code, 0));
    const [across, up] = [numberOf(record, 44, 0), numberOf(record, 45, 0)];
    for (let i = 0; i < columns * rows; i++) {
      const origin = {
        x: (i % columns) * across - baseX * x,
        y: Math.floor(i / columns) * up - baseY * y,
        z: -baseZ * z,
      };
      const inner = {
        ...scope,
        frame: within(placed, scaledFrame(x, y, z, 0, origin)),
        inBlock: true,
      };
      for (const entity of found.entities) this.add(entity, inner);
    }
  }
}
