import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { distance } from '../../../geometry/vector.ts';
import { writeGeoJson } from '../../../src/formats/geojson/write.ts';
import { importFile } from '../../../src/formats/import/import-file.ts';
import { checkSite } from '../../../src/rules/check.ts';
import { buildSite } from '../../../src/site/build.ts';
import { scratchFolder } from '../../support/paths.ts';
import { straightProject } from '../../support/sites.ts';
import { fileOf } from '../import/samples.ts';

// On the origin of Irish Transverse Mercator, which is 53.5° N, 8° W.
const [X, Y] = [600_000, 750_000];
const through = (...points) => ({ alignment: { points: points.map(([x, y]) => ({ x: X + x, y: Y + y })) } });
const project = straightProject({
  crs: 'EPSG:2157',
  road: through([0, -200], [0, 200]),
  track: through([-900, 0], [900, 0]),
  obstacles: [
    {
      name: 'Tŷ "Mawr"',
      outline: [
        [X + 20, Y + 20],
        [X + 20, Y + 30],
        [X + 40, Y + 30],
        [X + 40, Y + 20],
      ],
    },
  ],
});
const written = (changed = {}) => {
  const site = buildSite({ ...project, ...changed });
  return writeGeoJson(site, checkSite(site), 'abc123');
};

test('it is in longitude and latitude, with the stamp and the equipment', () => {
  const { generator, features } = JSON.parse(written());
  expect(generator).toMatch(/Levelcross .* abc123/);
  expect(features[0].geometry.coordinates).toEqual([-8, 53.5]);
  expect(features.filter(({ properties }) => properties.kind === 'barrier')).toHaveLength(2);
});

test('it imports again in the same place', () => {
  const [back] = importFile(fileOf('out.geojson', written())).projects;
  expect(distance(buildSite(back).origin, { x: X, y: Y })).toBeLessThan(0.002);
});

test('a project on no known grid is refused', () => {
  expect(() => written({ crs: undefined })).toThrow(/needs a coordinate system/);
  expect(() => written({ crs: 'EPSG:3944' })).toThrow(/not a coordinate system that Levelcross knows/);
});

test.skipIf(spawnSync('ogrinfo', ['--version']).status !== 0)(
  'GDAL finds it in WGS 84, and measures it true',
  () => {
    const file = join(scratchFolder(), 'site.geojson');
    writeFileSync(file, written({ name: 'site' }));
    const ogrinfo = (...args) => spawnSync('ogrinfo', ['-ro', file, ...args], { encoding: 'utf8' });
    const all = ogrinfo('-al');
    expect([all.status, all.stderr]).toEqual([0, '']);
    expect(all.stdout).toMatch(/WGS 84[^]*Tŷ "Mawr"/);
    const sql = "SELECT ST_Length(ST_Transform(geometry, 2157)) AS metres FROM site WHERE layer = 'road'";
    expect(
      Number(/metres \(Real\) = (\S+)/.exec(ogrinfo('-dialect', 'sqlite', '-sql', sql).stdout)[1]),
    ).toBeCloseTo(400, 2);
  },
);
