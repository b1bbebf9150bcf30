import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { alignmentXml, landXml, lineXml, SITE_DXF } from '../formats/import/samples.ts';
import { levelcross } from '../support/cli.ts';
import { fixture, scratchFolder } from '../support/paths.ts';
import { straightProject } from '../support/sites.ts';

const EXAMPLE = fixture('mill-lane.xml');

function saved(name, text) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, text);
  return path;
}

describe('import', () => {
  test('writes a project that check measures and does not pass', () => {
    const { status, json } = levelcross('import', EXAMPLE, '--out', scratchFolder(), '--json');
    expect(status).toBe(0);
    const [{ verdict, findings }] = levelcross('check', json()[0].projects[0].file, '--json').json();
    expect(verdict).not.toBe('pass');
    expect(findings.find(({ rule }) => rule === 'skew').measured).toBeCloseTo(108.435, 2);
  });

  test('flags name the layers and the type, and spot levels are written beside the project', () => {
    const out = scratchFolder();
    const flags = ['--road', 'road_cl', '--track', 'Track*', '--terrain', 'Spots', '--type', 'uwc'];
    expect(levelcross('import', saved('site.dxf', SITE_DXF), '--out', out, ...flags).stdout).toMatch(
      /Left out:\n {2}1 piece of text/,
    );
    expect(readdirSync(out)).toEqual(['road-cl.lx.json', 'site-levels.csv']);
    const project = JSON.parse(readFileSync(join(out, 'road-cl.lx.json'), 'utf8'));
    expect([project.type, project.terrain]).toEqual(['uwc', { file: 'site-levels.csv' }]);
    expect(project.source.assumed).toEqual([expect.stringMatching(/^Nothing on "Boundary", "Stream"/)]);
  });

  test('a project that has been worked on is not overwritten unasked', () => {
    const out = scratchFolder();
    writeFileSync(join(out, 'mill-lane.lx.json'), 'mine');
    expect(levelcross('import', EXAMPLE, '--out', out)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--force'),
    });
    expect(readFileSync(join(out, 'mill-lane.lx.json'), 'utf8')).toBe('mine');
    expect(levelcross('import', EXAMPLE, '--out', out, '--force').status).toBe(0);
    expect(levelcross('import', EXAMPLE, '--out', out).status).toBe(0);
  });

  test('it says why it wrote nothing', () => {
    const [out, file] = [
      scratchFolder(),
      saved('rail.xml', landXml(alignmentXml(lineXml([0, 0], [900, 0]), '', 'Up Main'))),
    ];
    expect(levelcross('import', file, '--out', out)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/rail.xml: .*"Up Main" but no road/),
    });
    expect(levelcross('import', EXAMPLE, '--out', out, '--road', 'Mil').stderr).toMatch(
      /--road: .*"Mil"\. Choose from "Mill Lane"/,
    );
    expect(readdirSync(out)).toEqual([]);
  });
});

describe('setout', () => {
  test('a project gives points at each step and its end, with levels only where there are some', () => {
    const profile = [
      { chainage: 0, level: 10 },
      { chainage: 400, level: 14 },
    ];
    const file = saved('a.lx.json', JSON.stringify(straightProject({ road: { profile } })));
    const [road] = levelcross('setout', file, '--step', '300', '--json').json()[0].alignments;
    expect(road.points.map(({ chainage, y, z }) => [chainage, y, z])).toEqual([
      [0, -350, 10],
      [300, -50, 13],
      [600, 250, undefined],
      [700, 350, undefined],
    ]);
  });

  test('chainages jump at an equation', () => {
    const { stdout } = levelcross('setout', EXAMPLE, '--name', 'Up Main', '--step', '600');
    expect(stdout.match(/^ +\d+\.\d+/gm).map(Number)).toEqual([4200, 4800, 5450, 5966.935]);
  });

  test('a drawing gives its longest lines first, and one bad file does not stop the rest', () => {
    const { status, json } = levelcross(
      'setout',
      saved('bad.dxf', 'words'),
      saved('site.dxf', SITE_DXF),
      '--json',
    );
    expect(status).toBe(2);
    expect(json()[1].alignments[0]).toMatchObject({ name: 'Track_CL 1', length: 1200 });
  });
});
