import { fromArrayBuffer, type GeoTIFF, type GeoTIFFImage } from 'geotiff';
import { gridOf, type Grid } from '../../../geometry/terrain/grid.ts';
import { InputError } from '../../project/input-error.ts';
import type { Progress } from '../file.ts';
import { checkGridSize, levelOrEmpty, MOST_CELLS, type GridSize } from './limits.ts';
import { restoreSamples, UNPACKERS } from './tiff-blocks.ts';

const CONVERT = 'Convert it with: gdal_translate -ot Float32 -co COMPRESS=DEFLATE in.tif out.tif';
const REPROJECT = "Reproject it to the project's grid, in metres and north up, as with gdalwarp.";

function refuse(problem: string, cure: string): never {
  throw new InputError({ problem, cure });
}

/** Metres in each EPSG unit of length. */
const UNITS: Record<number, number> = { 9001: 1, 9002: 0.3048, 9003: 1200 / 3937 };

/** By `SampleFormat` and bits. */
const ARRAYS: Record<string, new (buffer: ArrayBuffer) => ArrayLike<number>> = {
  '1/16': Uint16Array,
  '1/32': Uint32Array,
  '2/16': Int16Array,
  '2/32': Int32Array,
  '3/32': Float32Array,
  '3/64': Float64Array,
};

interface Placing extends GridSize {
  /** Whether the file's first row is the northern one. */
  northFirst: boolean;
}

async function placingOf(image: GeoTIFFImage, unit: number): Promise<Placing> {
  const tags = image.fileDirectory;
  const [tie, scale, matrix] = await Promise.all([
    tags.loadValue('ModelTiepoint'),
    tags.loadValue('ModelPixelScale'),
    tags.loadValue('ModelTransformation'),
  ]);
  if (matrix && (matrix[1] !== 0 || matrix[4] !== 0)) refuse('it is turned on its grid', REPROJECT);
  if (!matrix && !(tie?.length === 6 && scale))
    refuse('it does not say where it lies', 'Export it as a GeoTIFF with its coordinates inside it.');
  const [dx, dy] = matrix ? [matrix[0]!, matrix[5]!] : [scale![0]!, -scale![1]!];
  const [x, y] = matrix ? [matrix[3]!, matrix[7]!] : [tie![3]! - tie![0]! * dx, tie![4]! - tie![1]! * dy];
  // The origin is a pixel's corner, unless the file says that its pixels are points.
  const half = image.getGeoKeys()?.GTRasterTypeGeoKey === 2 ? 0 : 0.5;
  const [columns, rows] = [image.getWidth(), image.getHeight()];
  const first = { x: (x + half * dx) * unit, y: (y + (half + (dy < 0 ? rows - 1 : 0)) * dy) * unit };
  return { columns, rows, first, cell: { x: dx * unit, y: Math.abs(dy) * unit }, northFirst: dy < 0 };
}

/** Metres in the unit of the plan, and the sum that turns a sample into a level in metres. */
async function unitsOf(image: GeoTIFFImage): Promise<{ plan: number; scale: number; offset: number }> {
  const keys = image.getGeoKeys() ?? {};
  if (keys.GTModelTypeGeoKey === 2) refuse('it is in latitude and longitude', REPROJECT);
  const band = (await image.getGDALMetadata(0)) ?? {};
  const named = /^(ft|foot|feet)$/i.test(String(band.UNITTYPE)) ? 9002 : undefined;
  const plan = UNITS[keys.ProjLinearUnitsGeoKey ?? 9001];
  const level = UNITS[keys.VerticalUnitsGeoKey ?? named ?? (plan === 1 ? 9001 : 0)];
  if (!plan || !level) refuse('it is not in metres, and does not give the unit of its levels', REPROJECT);
  return { plan, scale: Number(band.SCALE ?? 1) * level, offset: Number(band.OFFSET ?? 0) * level };
}

interface Block {
  column: number;
  row: number;
  width: number;
  height: number;
  samples: ArrayLike<number>;
}

/** Hands over each tile or strip that has data. The samples are good only until the next. */
async function eachBlock(
  image: GeoTIFFImage,
  bytes: Uint8Array,
  take: (block: Block) => void,
): Promise<void> {
  const { fileDirectory: tags, isTiled, littleEndian } = image;
  const [size, predictor] = [image.getBitsPerSample() / 8, (await tags.loadValue('Predictor')) ?? 1];
  const Samples = ARRAYS[`${image.getSampleFormat()}/${8 * size}`];
  if (image.getSamplesPerPixel() !== 1 || !Samples)
    refuse(
      'it is a picture, not one band of levels',
      'Use the elevation model itself, with 16 bits or more.',
    );
  const unpack = UNPACKERS[tags.getValue('Compression') ?? 1];
  if (!unpack || ![1, 2, 3].includes(predictor) || (predictor === 2 && size === 8))
    refuse('its compression is not one of Deflate, LZW and PackBits', CONVERT);
  const [width, height] = [image.getTileWidth(), image.getTileHeight()];
  const [across, down] = [Math.ceil(image.getWidth() / width), Math.ceil(image.getHeight() / height)];
  if (!(across * width * down * height <= 4 * MOST_CELLS && width * height <= MOST_CELLS))
    throw new RangeError();
  const offsets = (await tags.loadValue(isTiled ? 'TileOffsets' : 'StripOffsets'))!;
  const counts = (await tags.loadValue(isTiled ? 'TileByteCounts' : 'StripByteCounts'))!;
  if (offsets.length !== across * down || counts.length !== across * down) throw new RangeError();
  const block = new Uint8Array(width * height * size);
  const samples = new Samples(block.buffer);
  let unread = bytes.length;
  for (let i = 0; i < across * down; i++) {
    const [start, count] = [Number(offsets[i]), Number(counts[i])];
    if (count === 0) continue;
    if (start + count > bytes.length || (unread -= count) < 0) throw new RangeError();
    const [column, row] = [(i % across) * width, Math.floor(i / across) * height];
    const rows = Math.min(height, image.getHeight() - row);
    if (unpack(bytes.subarray(start, start + count), block) < rows * width * size) throw new RangeError();
    restoreSamples(block, { width, size, predictor, littleEndian });
    take({ column, row, width, height: rows, samples });
  }
}

/** A mask follows the levels as a further image, and the cells that it hides may hold anything. */
async function hasMask(tiff: GeoTIFF): Promise<boolean> {
  const second = await tiff.getImage(1).catch(() => undefined);
  return (Number(second?.fileDirectory.getValue('NewSubfileType') ?? 0) & 4) !== 0;
}

async function read(bytes: Uint8Array, room: number, progress?: Progress): Promise<Grid> {
  const whole = bytes.byteLength === bytes.buffer.byteLength ? bytes : new Uint8Array(bytes);
  const tiff = await fromArrayBuffer(whole.buffer as ArrayBuffer);
  const image = await tiff.getImage();
  const { plan, scale, offset } = await unitsOf(image);
  const placing = await placingOf(image, plan);
  checkGridSize(placing, room);
  if (await hasMask(tiff))
    refuse(
      'it marks its empty cells with a mask',
      'Convert it with: gdalwarp -dstnodata -9999 in.tif out.tif',
    );
  const { columns, rows, first, cell, northFirst } = placing;
  const empty = Math.fround(Number.parseFloat((await image.fileDirectory.loadValue('GDAL_NODATA')) ?? ''));
  const levels = new Float32Array(columns * rows).fill(NaN);
  const copyRow = (samples: ArrayLike<number>, from: number, to: number, count: number): void => {
    for (let i = 0; i < count; i++) {
      const sample = samples[from + i]!;
      if (Math.fround(sample) !== empty) levels[to + i] = levelOrEmpty(sample * scale + offset);
    }
  };
  await eachBlock(image, bytes, ({ column, row, width, height, samples }) => {
    for (let line = 0; line < height; line++) {
      const to = (northFirst ? rows - 1 - row - line : row + line) * columns + column;
      copyRow(samples, line * width, to, Math.min(width, columns - column));
    }
    progress?.((row + height) / rows);
  });
  return gridOf(first, cell, columns, levels);
}

/** One band of levels. geotiff.js reads the tags; the blocks are unpacked here, within bounds. */
export async function readGeoTiff(bytes: Uint8Array, room: number, progress?: Progress): Promise<Grid> {
  try {
    return await read(bytes, room, progress);
  } catch (error) {
    if (error instanceof InputError) throw error;
    return refuse('this GeoTIFF is damaged or cut short', 'Download or export it again.');
  }
}
