import { extensionOf, type NamedFile } from '../../../src/formats/file.ts';
import { readWorldFile } from '../../../src/formats/world-file.ts';
import { InputError } from '../../../src/project/input-error.ts';
import type { World } from '../../../src/project/schema/annotations.ts';
import { BLANK, editOrThrow, useDocument } from '../../state/document.ts';
import { notify } from '../../state/notices.ts';
import { openDocument } from '../../state/open.ts';
import { closeDialog, isDesigning } from '../../state/workspace.ts';
import { showPlanPane } from '../actions.ts';
import { centredWorld, groundAt, type PixelSize } from '../editing/pictures.ts';
import { chooseTool, usePlan } from '../state.ts';
import { frameWhenShown } from '../view/framing.ts';
import { imageOf } from './decode.ts';
import { IMAGE_FILES } from './extensions.ts';
// Listens for a new project, which puts down the tool in hand; that must come before a tool is chosen here.
import '../tools/active.ts';

const stemOf = (name: string): string => name.replace(/\.[^.]*$/, '').toLowerCase();

/** `map.pgw` and `map.png.wld` both belong to `map.png`. */
const belongsTo = (world: string, image: string): boolean =>
  [stemOf(image), image.toLowerCase()].includes(stemOf(world));

export function placeByTwoPoints(picture: number): void {
  closeDialog();
  showPlanPane();
  usePlan.setState({ picture });
  chooseTool('place-picture');
}

function show(world: World, { width, height }: PixelSize): void {
  frameWhenShown([0, width].flatMap((across) => [0, height].map((down) => groundAt(world, across, down))));
}

/** Metres across a picture that has no place yet, on a plan that is not yet on show. */
const FIRST_SIZE = 500;

function fillingView(size: PixelSize): World {
  const { centre, metresPerPixel, width, height } = usePlan.getState().camera;
  if (width === 0) return centredWorld(size, centre, FIRST_SIZE / size.width);
  return centredWorld(
    size,
    centre,
    0.8 * metresPerPixel * Math.min(width / size.width, height / size.height),
  );
}

/** Adds a picture, or replaces the one of its name, which keeps its place unless a world file gives another. */
function addPicture({ name, bytes }: NamedFile, size: PixelSize, given: World | undefined): void {
  const pictures = useDocument.getState().draft.pictures ?? [];
  const known = pictures.findIndex(({ file }) => file === name);
  const index = known < 0 ? pictures.length : known;
  const world = given ?? pictures[index]?.world ?? fillingView(size);
  editOrThrow(
    'Add a picture',
    [{ path: ['pictures', index], value: { ...pictures[index], file: name, world } }],
    { [name]: bytes },
  );
  show(world, size);
  if (given || known >= 0) return notify({ text: `${name} is placed, ready to trace over.` });
  notify({ text: `${name} has no world file, so it is not yet to scale. Place it by two known points.` });
  placeByTwoPoints(index);
}

/** Takes pictures, and the world files that place them. A world file may also come after its picture. */
export async function openPictures(files: NamedFile[]): Promise<void> {
  const fresh = files.filter(({ name }) => IMAGE_FILES.includes(extensionOf(name)));
  const worlds = files
    .filter((file) => !fresh.includes(file))
    .map((file) => ({ name: file.name, world: readWorldFile(file) }));
  const { draft, files: attached } = useDocument.getState();
  const kept = (isDesigning() ? (draft.pictures ?? []) : [])
    .filter(
      ({ file }) =>
        attached[file] &&
        worlds.some(({ name }) => belongsTo(name, file)) &&
        !fresh.some(({ name }) => name === file),
    )
    .map(({ file }) => ({ name: file, bytes: attached[file]! }));
  const images = [...fresh, ...kept];
  const stray = worlds.find((world) => !images.some(({ name }) => belongsTo(world.name, name)));
  if (stray)
    throw new InputError({
      file: stray.name,
      problem: 'there is no picture of the same name',
      cure: 'Drop the world file together with its picture.',
    });
  const sizes = await Promise.all(images.map(imageOf));
  if (!isDesigning()) openDocument(BLANK);
  closeDialog();
  showPlanPane();
  images.forEach((image, i) =>
    addPicture(image, sizes[i]!, worlds.find(({ name }) => belongsTo(name, image.name))?.world),
  );
}
