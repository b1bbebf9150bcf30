import type { NamedFile } from '../../../src/formats/file.ts';
import { InputError } from '../../../src/project/input-error.ts';

const MOST_BYTES = 100 * 2 ** 20;
const MOST_PIXELS = 100e6;

async function decode({ name: file, bytes }: NamedFile): Promise<HTMLImageElement> {
  const cure = 'Crop it to the area round the crossing.';
  if (bytes.length > MOST_BYTES)
    throw new InputError({ file, problem: `it is larger than ${MOST_BYTES / 2 ** 20} MB`, cure });
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([bytes as BlobPart]));
  // Loading reads the size from the header; the pixels are not unpacked until they are painted.
  const loaded = await new Promise((resolve) => {
    image.addEventListener('load', () => resolve(true));
    image.addEventListener('error', () => resolve(false));
  });
  URL.revokeObjectURL(image.src);
  if (!loaded)
    throw new InputError({
      file,
      problem: 'it is not a picture that can be read',
      cure: 'Save it again as PNG or JPEG.',
    });
  if (image.width * image.height > MOST_PIXELS)
    throw new InputError({ file, problem: `it has more than ${MOST_PIXELS / 1e6} million pixels`, cure });
  return image;
}

const images = new WeakMap<Uint8Array, Promise<HTMLImageElement>>();

/** The same promise each time for the same bytes. It rejects with an `InputError`. */
export function imageOf(file: NamedFile): Promise<HTMLImageElement> {
  if (!images.has(file.bytes)) images.set(file.bytes, decode(file));
  return images.get(file.bytes)!;
}
