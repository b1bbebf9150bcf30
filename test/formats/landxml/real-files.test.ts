import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { distance } from '../../../geometry/vector.ts';
import { readSurfaces } from '../../../src/formats/landxml/surfaces.ts';
import { alignmentOf, profileOf, statedChainage } from '../../../src/project/alignments.ts';
import { cantFunction } from '../../../src/site/routes.ts';
import { hasRealFiles, realFile } from '../../support/paths.ts';
import { readPath } from '../import/samples.ts';

const linesOf = (name) => readPath(realFile(name)).layers.flatMap(({ centreLines }) => centreLines);
const table = (name) =>
  readFileSync(realFile(`reference/stn02/alignment_${name}.csv`), 'utf8')
    .trim()
    .replaceAll('"', '')
    .split('\n')
    .slice(1)
    .map((row) => row.split(',').map(Number));

describe.skipIf(!hasRealFiles)("other people's LandXML", () => {
  test('every alignment passes within 5 mm of each point that it states, at the length that it states', () => {
    let count = 0;
    for (const name of readdirSync(realFile('landxml'))) {
      const text = readFileSync(realFile(`landxml/${name}`), 'latin1');
      const unit = { foot: 0.3048, USSurveyFoot: 1200 / 3937 }[/linearUnit="(\w+)"/.exec(text)[1]] ?? 1;
      const stated = text.match(/<Alignment [^]*?<\/Alignment>/g) ?? [];
      const lines = linesOf(`landxml/${name}`);
      expect(lines, name).toHaveLength(stated.length);
      stated.forEach((markup, i) => {
        const alignment = alignmentOf(lines[i].alignment);
        let chainage = alignment.start;
        for (const [element] of markup.matchAll(/<(Line|Curve|Spiral)\b[^]*?<\/\1>/g)) {
          const [start, end] = [...element.matchAll(/<(?:Start|End)>(\S+) ([^ <]+)/g)].map(([, y, x]) => ({
            x: x * unit,
            y: y * unit,
          }));
          const length = /\slength="([^"]+)"/.exec(element)?.[1] * unit || distance(start, end);
          expect(distance(alignment.pointAt(chainage + 1e-6), start), `${name} at ${chainage}`).toBeLessThan(
            0.005,
          );
          chainage += length;
          expect(distance(alignment.pointAt(chainage - 1e-6), end), `${name} at ${chainage}`).toBeLessThan(
            0.005,
          );
        }
        count++;
      });
    }
    expect(count).toBe(17);
  });

  test("the railway with a chainage equation agrees with buildingSMART's tables", () => {
    const [{ alignment: spec, profile, cant, assumed }] = linesOf('landxml/bsi-stn02-rail.xml');
    const alignment = alignmentOf(spec);
    table('horizontal').forEach(([, , , x, y, heading, , , length], i) => {
      expect(distance(alignment.pointAt(alignment.joints[i]), { x, y })).toBeLessThan(0.001);
      expect(Math.sin(alignment.elements[i].heading - heading)).toBeCloseTo(0, 6);
      expect(alignment.elements[i].length).toBeCloseTo(length, 3);
    });
    table('stationing_values_by_segment_type').forEach(([, , from], i) =>
      expect(statedChainage(spec, alignment.joints[i])).toBeCloseTo(from, 3),
    );
    expect(statedChainage(spec, alignment.end)).toBeCloseTo(5779.2225, 3);
    for (const [, , , along, , level, grade] of table('vertical')) {
      expect(profileOf(profile).levelAt(alignment.start + along)).toBeCloseTo(level, 3);
      expect(profileOf(profile).gradeAt(alignment.start + along)).toBeCloseTo(grade, 4);
    }
    // Past the equation the file's cant stations are distances from the start, and its table raises the inner rail.
    for (const [, , , along, , left, , right] of table('cant').slice(0, 10))
      expect(cantFunction(cant)(alignment.start + along)).toBeCloseTo(right - left, 4);
    expect(assumed.join()).toMatch(/cant stations run 153.1 m past its end/);
  });

  test('surfaces keep all their points and faces', () => {
    const surfaces = readSurfaces(readFileSync(realFile('landxml/landdesktop-subdivision-v11.xml')));
    expect(surfaces.reduce((sum, { points }) => sum + points.length / 3, 0)).toBe(3429);
    expect(Array.from(surfaces[0].points.slice(0, 3))).toEqual(
      [357.76769, 1417.438924, 230].map((feet) => feet * 0.3048),
    );
  });
});
