import { InputError } from '../project/input-error.ts';
import type { World } from '../project/schema/annotations.ts';
import type { NamedFile } from './file.ts';
import { decodeText } from './text/decode.ts';

const MOST_BYTES = 16_384;
const CURE = 'A world file has six numbers, one to a line. Export it again with its picture.';

/** With a decimal point or a decimal comma. */
const NUMBER = /^[-+]?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d+)?$/i;

/** Reads the six terms that place a picture on a grid in metres. Throws an `InputError`. */
export function readWorldFile({ name: file, bytes }: NamedFile): World {
  const refusal = (problem: string, cure = CURE, place?: string): InputError =>
    new InputError({ file, place, problem, cure });
  if (bytes.length > MOST_BYTES) throw refusal('it is too long to be a world file');
  const terms = decodeText(bytes)
    .split(/\r\n|\r|\n/)
    .flatMap((line, i) => {
      // DOS programs end a file with Ctrl+Z.
      const text = line.replace('\u001a', '').replace('−', '-').trim();
      if (text === '') return [];
      if (!NUMBER.test(text)) throw refusal(`"${text.slice(0, 40)}" is not a number`, CURE, `line ${i + 1}`);
      return [Number(text.replace(',', '.'))];
    });
  if (terms.length !== 6) throw refusal(`it has ${terms.length} numbers`);
  const [a, d, b, e, x, y] = terms as World;
  if (terms.some((term, i) => Math.abs(term) > (i < 4 ? 1e4 : 1e8)))
    throw refusal('its numbers are off any grid');
  const pixel = Math.sqrt(Math.abs(a * e - b * d));
  if (pixel === 0) throw refusal('its pixels have no size');
  // A pixel of 0.0005° is 55 m, and no picture of a site has pixels of half a millimetre.
  if (pixel < 5e-4 && Math.abs(x) <= 180 && Math.abs(y) <= 90)
    throw refusal(
      'it is in degrees of latitude and longitude',
      "Export the picture in the project's grid, or drop it alone and place it by two points.",
    );
  return [a, d, b, e, x, y];
}
