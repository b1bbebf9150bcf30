import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TRANSITION_SHAPES } from '../../../geometry/alignment/transition.ts';
import { distance } from '../../../geometry/vector.ts';
import { importFile } from '../../../src/formats/import/import-file.ts';
import { writeLandXml } from '../../../src/formats/landxml/write.ts';
import { alignmentOf, specOfElement } from '../../../src/project/alignments.ts';
import { buildSite } from '../../../src/site/build.ts';
import { anyAlignment } from '../../geometry/alignment/support.ts';
import { straightProject } from '../../support/sites.ts';
import { fileOf, read } from '../import/samples.ts';

const readBack = (project) => importFile(fileOf('out.xml', writeLandXml(buildSite(project)))).projects[0];

test('any alignment reads back within 1 mm, with no doubts', () => {
  const site = buildSite(straightProject());
  fc.assert(
    fc.property(anyAlignment, ({ elements, start }) => {
      const spec = { elements: elements.map(specOfElement), startChainage: start };
      const alignment = alignmentOf(spec);
      const [line] = read(
        writeLandXml({ ...site, road: { ...site.road, alignment, spec: { alignment: spec } } }),
      ).layers[0].centreLines;
      expect(line.assumed).toEqual([]);
      for (let at = start; at < alignment.end; at += 7)
        expect(distance(alignmentOf(line.alignment).pointAt(at), alignment.pointAt(at))).toBeLessThan(0.001);
    }),
  );
});

test.each(TRANSITION_SHAPES)(
  'a site with %s transitions keeps its levels, cant, equations and facts',
  (transitionShape) => {
    const points = [
      { x: -900, y: 0 },
      { x: 300, y: 0, radius: 800, transition: 60, transitionShape },
      { x: 900, y: -200 },
    ];
    const project = straightProject({
      name: 'Pont <Tŷ> & "Gwyn"',
      type: 'uwc',
      crs: 'EPSG:27700',
      road: {
        footways: { left: 1.5, right: 0 },
        speed85: '30 mph',
        profile: [
          { chainage: 0, level: 8 },
          { chainage: 300, level: 10, curveLength: 50 },
          { chainage: 700, level: 10 },
        ],
      },
      track: {
        alignment: { points, startChainage: -50, equations: [{ chainage: 400, ahead: 9000 }] },
        profile: [
          { chainage: -50, level: 9 },
          { chainage: 800, level: 10, radius: 9000 },
          { chainage: 1700, level: 8 },
        ],
        cant: [
          { chainage: 900, cant: 0.02 },
          { chainage: 1150, cant: -0.11 },
        ],
      },
    });
    const back = readBack(project);
    expect(back).toMatchObject({
      name: project.name,
      type: 'uwc',
      crs: 'EPSG:27700',
      source: { file: 'out.xml' },
    });
    expect(back.source.assumed).toBeUndefined();
    expect({ ...back.road, alignment: 0, name: 0 }).toEqual({ ...project.road, alignment: 0, name: 0 });
    expect({ ...back.tracks[0], alignment: 0 }).toEqual({ ...project.tracks[0], alignment: 0 });
    expect(back.tracks[0].alignment).toMatchObject({
      startChainage: -50,
      equations: [{ chainage: 400, ahead: 9000 }],
    });
    expect(back.tracks[0].alignment.elements[1].shape ?? 'clothoid').toBe(transitionShape);
  },
);

test('a round trip does not launder what was assumed', () => {
  const source = { approximate: true, credit: 'A map', assumed: ['A guess.'] };
  expect(readBack(straightProject({ source })).source).toMatchObject(source);
});
