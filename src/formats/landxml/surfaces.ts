import { InputError } from '../../project/input-error.ts';
import type { Progress } from '../file.ts';
import { childNamed, descendantsNamed, parseXml, type XmlElement } from '../xml/parse.ts';
import { fault, numbersIn, unitsOf, wordsIn, type Units } from './values.ts';

export interface Surface {
  name: string;
  /** Easting, northing and level of each point, in metres. */
  points: Float64Array;
  /** Three indexes of points for each triangle. Holes are left out. */
  faces: Uint32Array;
}

const MOST_POINTS = 3_000_000;

interface Gathered {
  indexes: Map<string | number, number>;
  /** As the file has them: northing, easting, level. */
  numbers: number[];
  corners: (string | number)[];
}

/** Most ids are whole numbers, which take far less memory than text. */
const idOf = (word: string): string | number => (/^\d{1,9}$/.test(word) ? Number(word) : word);

/** Gathers points and faces while the file is parsed, since as a tree they would not fit in memory. */
export class SurfaceReader {
  private readonly gathered = new Map<XmlElement, Gathered>();
  private count = 0;

  readonly take = (element: XmlElement, parent: XmlElement): boolean => {
    const isPoint = element.name === 'P' && parent.name === 'Pnts';
    if (!isPoint && !(element.name === 'F' && parent.name === 'Faces')) return false;
    if (++this.count > 3 * MOST_POINTS) {
      throw fault(
        parent,
        `takes the file past ${3 * MOST_POINTS} points and faces`,
        'Export a smaller area.',
      );
    }
    if (!this.gathered.has(parent))
      this.gathered.set(parent, { indexes: new Map(), numbers: [], corners: [] });
    (isPoint ? addPoint : addFace)(this.gathered.get(parent)!, element);
    return true;
  };

  surfaces(root: XmlElement, units: Units): Surface[] {
    return descendantsNamed(root, 'Surface').map((surface, i) => {
      const [points, faces] = ['Pnts', 'Faces'].map((name) =>
        this.gathered.get(childNamed(childNamed(surface, 'Definition'), name)!),
      );
      const numbers = points?.numbers ?? [];
      const inMetres = (_: number, at: number): number =>
        at % 3 === 2 ? numbers[at]! * units.level : numbers[at % 3 === 0 ? at + 1 : at - 1]! * units.plan;
      const indexOf = (id: string | number): number => {
        const index = points?.indexes.get(id);
        if (index === undefined) throw fault(surface, `has a face on point ${id}, which it does not list`);
        return index;
      };
      return {
        name: surface.attributes.name?.trim() || `Surface ${i + 1}`,
        points: new Float64Array(numbers.length).map(inMetres),
        faces: Uint32Array.from(faces?.corners ?? [], indexOf),
      };
    });
  }
}

function addPoint({ indexes, numbers }: Gathered, point: XmlElement): void {
  const values = numbersIn(point);
  if (values.length !== 3) throw fault(point, 'should hold a northing, an easting and a level');
  const id = idOf(point.attributes.id?.trim() ?? String(indexes.size + 1));
  if (indexes.has(id)) throw fault(point, `repeats the id ${id}`);
  indexes.set(id, indexes.size);
  numbers.push(...values);
}

function addFace({ corners }: Gathered, face: XmlElement): void {
  const ids = wordsIn(face).map(idOf);
  if (ids.length < 3 || ids.length > 4) throw fault(face, 'should name three or four points');
  if (/^\s*(1|true)\s*$/.test(face.attributes.i ?? '')) return;
  corners.push(ids[0]!, ids[1]!, ids[2]!);
  if (ids.length === 4) corners.push(ids[0]!, ids[2]!, ids[3]!);
}

/** Every surface of a LandXML file that has points. Throws an `InputError` if there is none. */
export function readSurfaces(bytes: Uint8Array, progress?: Progress): Surface[] {
  const reader = new SurfaceReader();
  const root = parseXml(bytes, { take: reader.take, progress });
  const surfaces = reader.surfaces(root, unitsOf(root)).filter(({ points }) => points.length > 0);
  if (surfaces.length > 0) return surfaces;
  throw new InputError({
    problem: 'it holds no surface',
    cure: 'Export the surface with its points and faces.',
  });
}
