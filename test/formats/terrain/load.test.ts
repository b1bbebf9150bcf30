import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { terrainLevel } from '../../../geometry/terrain/terrain.ts';
import { asciiGrid, gridFrom, roughness } from '../../support/ground.ts';
import { hasRealFiles, realFile, scratchFolder } from '../../support/paths.ts';
import { GRID, HEADER, landXml, load, POINTS, surface, tiff } from './files.ts';

const levelAt = (terrain, east, north) => terrainLevel(terrain, { x: 486_000 + east, y: 309_000 + north });

describe('grids', () => {
  test.each([
    ['an ASCII grid', GRID],
    [
      'centres, capitals and CRLF',
      GRID.replace('xllcorner 486000\nyllcorner 309000', 'XLLCENTER 486001\nYLLCENTER 309001').replaceAll(
        '\n',
        '\r\n',
      ),
    ],
    ['decimal commas and exponents', GRID.replace('22.5', '22,5').replace('11', '1.1e+01')],
    ['one level to a line', `${HEADER}11\n12\nnan\n21\n22.5\n23`],
    ['an undeclared empty value', GRID.replace('NODATA_value -9999\n', '')],
    ['an empty value of 0', GRID.replaceAll('-9999', '0')],
    ['a byte-order mark', `\ufeff${GRID}`],
    ['UTF-16', Buffer.from(`\ufeff${GRID}`, 'utf16le')],
    ['a GeoTIFF', tiff()],
    ['a GeoTIFF of points', tiff({ GTRasterTypeGeoKey: 2, ModelTiepoint: [0, 0, 0, 486_001, 309_003, 0] })],
  ])('%s', async (_, content) => {
    const terrain = await load({ ground: content });
    expect([levelAt(terrain, 1, 1), levelAt(terrain, 1, 3), levelAt(terrain, 2, 2)]).toEqual([
      21,
      11,
      (11 + 12 + 21 + 22.5) / 4,
    ]);
    expect([levelAt(terrain, 4, 2), levelAt(terrain, 0.9, 2)]).toEqual([undefined, undefined]);
  });

  test('two tiles are known across their seam', async () => {
    const terrain = await load({ 'a.asc': GRID, 'b.asc': GRID.replace('309000', '309004') });
    expect([levelAt(terrain, 1, 4), terrain.name]).toEqual([16, 'a.asc and 1 more']);
  });
});

describe.skipIf(spawnSync('gdal_translate', ['--version']).error)('GeoTIFFs that GDAL writes', () => {
  const grid = gridFrom(
    (x, y) => (x === 486_007 && y === 309_005 ? NaN : Math.round(300 * roughness(x, y))),
    [486_000, 309_000, 486_149, 309_069],
  );
  const translated = (options) => {
    const [source, result] = ['in.asc', 'out.tif'].map(
      (
        (folder) => (name) =>
          join(folder, name)
      )(scratchFolder()),
    );
    writeFileSync(source, asciiGrid(grid));
    spawnSync('gdal_translate', [...options.split(' '), source, result]);
    return load({ 'out.tif': readFileSync(result) });
  };

  test.each([
    '-co COMPRESS=LZW',
    '-co COMPRESS=LZW -co PREDICTOR=2 -ot Int16 -co ENDIANNESS=BIG -co TILED=YES',
    '-co COMPRESS=DEFLATE -co PREDICTOR=3 -co TILED=YES -co BLOCKXSIZE=32 -co BLOCKYSIZE=16',
    '-co COMPRESS=PACKBITS -ot Float64 -co BIGTIFF=YES',
    '-of COG -co COMPRESS=DEFLATE -co PREDICTOR=YES -a_srs EPSG:27700',
    '-ot Int32 -scale 0 300 -1000 29000 -a_scale 0.01 -a_offset 10 -mo AREA_OR_POINT=Point',
  ])('%s', async (options) => expect((await translated(options)).parts).toEqual([grid]));

  test.each([
    ['-ot Byte', 'picture'],
    ['-co COMPRESS=LERC', 'compression'],
    ['-a_srs EPSG:4326 -a_ullr -1 53 0 52', 'latitude and longitude'],
    ['-a_srs EPSG:2263', 'unit of its levels'],
    ['-co PROFILE=BASELINE', 'where it lies'],
    ['-mask 1 --config GDAL_TIFF_INTERNAL_MASK YES', 'mask'],
  ])('%s is refused', async (options, words) => expect(translated(options)).rejects.toThrow(words));
});

describe('points and surfaces', () => {
  const rows = POINTS.trim()
    .split('\n')
    .slice(1)
    .map((row) => row.split(','));
  const written = (row, head = '') => head + rows.map(row).join('\n');

  test.each([
    ['a header', POINTS],
    ['no header', written((row) => row.join(' '))],
    ['point numbers, northing first, and codes', written(([e, n, z], i) => [i + 1, n, e, z, 'GL'].join(','))],
    [
      'a title and other names',
      written(([e, n, z]) => [z.replace('.', ','), n, e].join(';'), 'Made-up survey\n\nHeight (m);Y;X\n'),
    ],
    ['millimetres', written(([e, n, z]) => [e, n, z * 1000].join('\t'), 'E\tN\tRL (mm)\n')],
  ])('%s', async (_, content) => {
    expect(levelAt(await load({ 'points.csv': content }), 2, 2)).toBeCloseTo(16.75, 6);
  });

  test('a LandXML surface keeps its holes, and one of several is picked by name', async () => {
    const file = { 'ground.xml': landXml(surface('Design', 7) + surface('Existing', 5, 'i="1"')) };
    const terrain = await load(file, { surface: 'Existing' });
    expect([levelAt(terrain, 8, 2), levelAt(terrain, 2, 8)]).toEqual([5, undefined]);
    await expect(load(file)).rejects.toThrow('"Design", "Existing"');
  });
});

test.each([
  [GRID.replace('22.5', '2Z.5'), 'bad, line 8: "2Z.5" is not a level'],
  [GRID.replace(' 23', ''), 'fewer levels'],
  [`${GRID}24`, 'more levels'],
  [GRID.replace('cellsize 2\n', ''), 'no cellsize'],
  [GRID.replace('cellsize 2', 'cellsize 0.00001'), 'latitude and longitude'],
  [GRID.replace('ncols 3\nnrows 2', 'ncols 90000\nnrows 90000'), 'past 64 million'],
  [`${HEADER}${'-9999 '.repeat(6)}`, 'gives no ground'],
  [tiff().slice(0, -4), 'damaged or cut short'],
  [POINTS.replace('22.5', '2Z.5'), 'bad, row 3, column C: "2Z.5" is not a number'],
  [POINTS.replace(',22.5', ','), 'a figure is missing'],
  [POINTS.replace('486003,309001', '486OO3,3O9001'), 'row 3, column A: "486OO3" is not a number'],
  [`${POINTS.repeat(4)}486002;309002;30`, 'row 21, column A'],
  [POINTS.replace('Easting,Northing,Level', 'Chainage,Left,Right'), 'does not name an easting'],
  ['', 'holds no terrain'],
])('bad input %# names the file and the fault', async (content, words) => {
  await expect(load({ bad: content })).rejects.toMatchObject({
    name: 'InputError',
    detail: { file: 'bad' },
    message: expect.stringContaining(words),
  });
});

describe.skipIf(!hasRealFiles)('real files', () => {
  const real = (name, more = {}) => load({ [name]: readFileSync(realFile(name)) }, more);

  test('Environment Agency LiDAR has its first level and its ten empty cells', async () => {
    const terrain = await real('terrain/ea-tq3080-dsm-2m.asc');
    expect(terrainLevel(terrain, { x: 530_001, y: 180_999 })).toBeCloseTo(32.886, 4);
    expect(terrain.parts[0].levels.filter(Number.isNaN)).toHaveLength(10);
  });

  test('a point list with no header, and names among its point numbers', async () => {
    const { points } = (await real('survey/penz-bom.csv')).parts[0];
    expect([...points].join()).toContain('655738.628,257962.892,117.02');
  });

  test('a 3D-Win surface has the level of its own first point', async () => {
    const [north, east, level] = /<P id[^>]*>([^<]*)/
      .exec(readFileSync(realFile('landxml/3dwin-y10-tin.xml'), 'latin1'))[1]
      .trim()
      .split(/\s+/)
      .map(Number);
    expect(terrainLevel(await real('landxml/3dwin-y10-tin.xml'), { x: east, y: north })).toBeCloseTo(
      level,
      5,
    );
  });
});
