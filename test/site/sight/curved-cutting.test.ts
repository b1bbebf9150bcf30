import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadTerrain } from '../../../src/formats/terrain/load.ts';
import { applyEdits } from '../../../src/project/edit.ts';
import { parseProject } from '../../../src/project/parse.ts';
import { checkProject } from '../../../src/rules/check.ts';
import { buildSite } from '../../../src/site/build.ts';
import { groundLevel } from '../../../src/site/sight/ground.ts';
import { sectionAlong } from '../../../src/site/sight/section.ts';
import { sightlinesOf, whatToClear } from '../../../src/site/sight/sightlines.ts';
import { clearanceEdits } from '../../../src/site/sight/to-clear.ts';
import { fixture } from '../../support/paths.ts';

const project = parseProject(JSON.parse(readFileSync(fixture('curved-cutting.lx.json'), 'utf8')));
const terrain = await loadTerrain(project, {
  'curved-cutting.asc': readFileSync(fixture('curved-cutting.asc')),
});
const site = buildSite(project, { terrain });
const cleared = parseProject(applyEdits(project, clearanceEdits(site, whatToClear(site))));

/** Brute force: the first half metre of track east of the crossing that the ground hides from a decision point. */
function firstHidden(tested, north) {
  const [track] = tested.tracks;
  const eye = { x: 488_000, y: 310_000 + north };
  const level = groundLevel(tested, eye) + 1.5;
  for (let along = 100; along < 200; along += 0.5) {
    const { x, y } = track.alignment.pointAt(track.chainage + along);
    const rise = track.levelAt(track.chainage + along) + 1.2 - level;
    for (let t = 0; t < 1; t += 0.002) {
      if (groundLevel(tested, { x: eye.x + (x - eye.x) * t, y: eye.y + (y - eye.y) * t }) > level + rise * t)
        return along;
    }
  }
  return 200;
}

test('the example fails on the bank, where brute force says', () => {
  const { verdict, findings } = checkProject(project, { terrain });
  const failures = findings.filter(({ status }) => status === 'fail');
  expect(verdict).toBe('fail');
  expect(failures.map(({ rule, side, from }) => `${rule} ${side} ${from}`)).toEqual([
    'sighting-distance start end',
    'sighting-distance end end',
  ]);
  failures.forEach(({ measured }, i) =>
    expect(Math.abs(measured + 0.25 - firstHidden(site, i ? 2.7175 : -2.7175))).toBeLessThan(0.3),
  );
});

test('it passes once cleared, and brute force agrees', () => {
  expect(checkProject(cleared, { terrain }).verdict).toBe('pass');
  for (const north of [-2.7175, 2.7175])
    expect(firstHidden(buildSite(cleared, { terrain }), north)).toBeGreaterThan(182.2);
});

test('the section along the longest line shows the bank above it, and then cut below it', () => {
  const above = (draft) => {
    const { eye, target, ground } = sectionAlong(sightlinesOf(buildSite(draft, { terrain }))[3], 182);
    return Math.max(...ground.map(({ x, y }) => y - eye.y - ((target.y - eye.y) * x) / target.x));
  };
  expect(above(project)).toBeGreaterThan(2);
  expect(above(cleared)).toBeLessThan(0);
});
