import { WebIO } from '@gltf-transform/core';
import { validateBytes } from 'gltf-validator';
import { expect, test } from 'vitest';
import { writeGlb } from '../../../src/formats/glb/write.ts';
import { buildSite } from '../../../src/site/build.ts';
import { straightProject } from '../../support/sites.ts';

const line = (...points) => ({ points: points.map(([x, y]) => ({ x: x + 480_000, y: y + 310_000 })) });
const project = straightProject({
  name: 'Tŷ Croes "<1>"',
  road: { alignment: line([0, -200], [0, 200]) },
  track: { alignment: line([-300, 0], [300, 0]) },
  equipment: { 'barrier.start.left': { setback: 5, offset: 1 } },
  obstacles: [
    {
      kind: 'tree',
      height: 9,
      outline: [
        [480_020, 310_020],
        [480_026, 310_020],
        [480_023, 310_026],
      ],
    },
  ],
});
const bytes = await writeGlb(buildSite(project), '0123456789abcdef');
const root = (await new WebIO().readBinary(bytes)).getRoot();

test('the Khronos validator finds nothing wrong', async () => {
  const { issues, info } = await validateBytes(bytes);
  expect(issues.messages.filter(({ severity }) => severity < 2)).toEqual([]);
  expect(info.generator).toContain('0123456789abcdef');
});

test('it is in metres from the crossing with y up, and says where that is on the grid', () => {
  const scene = root.getDefaultScene();
  expect(scene.getName()).toBe(project.name);
  expect(scene.getExtras().origin.x).toBeCloseTo(480_000, 6);
  expect(scene.getExtras().origin.y).toBeCloseTo(310_000, 6);
  const [x, y, z] = root
    .listNodes()
    .find((node) => /^South.* barrier$/.test(node.getName()))
    .getWorldTranslation();
  expect(x).toBeCloseTo(-4.25, 4);
  expect(Math.abs(y - 0.95)).toBeLessThan(0.15);
  expect(z).toBeCloseTo(5.7175, 4);
});

test('a repeated part is stored once', () => {
  const sleepers = root.listMeshes().filter((mesh) => mesh.getName() === 'Up sleepers');
  expect(sleepers.length).toBe(1);
  expect(root.listNodes().filter((node) => node.getMesh() === sleepers[0]).length).toBeGreaterThan(900);
});
