import { counted } from '../../findings/format.ts';
import { InputError } from '../../project/input-error.ts';
import type { Place } from '../crs/crs.ts';
import type { Notes } from '../import/imported.ts';
import { childrenNamed, type XmlElement } from '../xml/parse.ts';
import {
  isOnEarth,
  MOST_MAP_POINTS,
  OSM_CREDIT,
  project,
  tooManyPoints,
  type Feature,
  type GridMap,
  type Tags,
} from './features.ts';

const tagsOf = (element: XmlElement): Tags =>
  Object.fromEntries(childrenNamed(element, 'tag').map(({ attributes: { k = '', v } }) => [k, v]));

function placeOf({ attributes: { lat, lon }, line }: XmlElement): Place {
  const place = { latitude: Number(lat?.trim() || NaN), longitude: Number(lon?.trim() || NaN) };
  if (isOnEarth(place)) return place;
  throw new InputError({
    place: `line ${line}`,
    problem: 'this node has no sound latitude and longitude',
    cure: 'Export the map again.',
  });
}

/** Gathers the nodes and ways of an OpenStreetMap file while it is parsed. */
export class OsmReader {
  private readonly nodes = new Map<number, Place>();
  private readonly ways = new Map<number, Feature<number | Place>>();
  private readonly marked: Feature<Place>[] = [];
  private readonly buildings: Feature<number>[] = [];
  private references = 0;

  readonly take = (element: XmlElement, parent: XmlElement): boolean => {
    if (parent.name !== 'osm') return false;
    const { id, action, visible } = element.attributes;
    if (action === 'delete' || visible === 'false') return true;
    const tags = tagsOf(element);
    if (element.name === 'node') {
      this.nodes.set(Number(id), placeOf(element));
      if (tags.railway) this.marked.push({ tags, points: [placeOf(element)] });
    } else if (element.name === 'way') {
      // Overpass can put the coordinates in the way itself.
      const points = childrenNamed(element, 'nd').map((nd) =>
        nd.attributes.lat ? placeOf(nd) : Number(nd.attributes.ref),
      );
      this.references += points.length;
      this.ways.set(Number(id), { tags, points });
    } else if (tags.building) {
      const outer = childrenNamed(element, 'member').filter(({ attributes }) => attributes.role === 'outer');
      this.references += outer.length;
      this.buildings.push({ tags, points: outer.map(({ attributes }) => Number(attributes.ref)) });
    }
    if (Math.max(this.nodes.size, this.ways.size, this.references) > MOST_MAP_POINTS) throw tooManyPoints();
    return true;
  };

  map(): GridMap {
    const notes: Notes = {
      read: [`${counted(this.nodes.size, 'node')} and ${counted(this.ways.size, 'way')}.`],
      leftOut: [],
      assumed: [],
    };
    const outers = new Map(
      this.buildings.flatMap(({ tags, points }) => points.map((id) => [id, tags] as const)),
    );
    let broken = 0;
    const lines = [...this.ways].flatMap(([id, { tags, points }]) => {
      const runs: Place[][] = [[]];
      for (const point of points) {
        const place = typeof point === 'number' ? this.nodes.get(point) : point;
        if (place) runs.at(-1)!.push(place);
        else runs.push([]);
      }
      if (runs.length > 1) broken++;
      return runs
        .filter((run) => run.length > 1)
        .map((run) => ({ tags: { ...outers.get(id), ...tags }, points: run }));
    });
    if (broken > 0) notes.leftOut.push(`Parts of ${counted(broken, 'way')} whose nodes are not in the file.`);
    const { features, grid } = project([...lines, ...this.marked], notes);
    return { ...notes, features, crs: grid?.crs, projected: true, credit: OSM_CREDIT };
  }
}
