import fc from 'fast-check';
import { expect, test } from 'vitest';
import { heatMap } from '../../../src/drawing/profile/heat-map.ts';
import { hogRules } from '../../../src/rules/hog/index.ts';
import { surfaceOf } from '../../../src/site/surface/surface.ts';
import { groundOf, roadProfile, siteWith, trackProfile } from '../../support/roads.ts';

const any = fc.constantFrom;
const ground = groundOf((x, y) => (y > 25 && x > 0 ? NaN : 10), 2);

const awkward = fc.record({
  type: any('ahb', 'uwc'),
  skew: any(6, 30, 90, 173),
  tracks: any(1, 3),
  spacing: any(1.6, 12),
  terrain: any(undefined, undefined, ground),
  road: fc.record({
    width: any(undefined, 0.1, 7),
    blendLength: any(0.01, 200),
    crossfall: any(undefined, { left: 0.2 }),
    profile: any(
      undefined,
      roadProfile([-0.2, 10], [0.2, 11]),
      roadProfile([90, 0], [95, 1]),
      roadProfile([-80, 9], [0, 10, 0.5], [80, 9]),
    ),
  }),
  track: fc.record({
    profile: any(undefined, trackProfile(-900, 0.2)),
    cant: any(undefined, [{ chainage: 1500, cant: -0.3 }]),
  }),
  turningPaths: any(undefined, [
    {
      points: [
        [0, -9],
        [0, 9],
        [0, -9],
        [40, 0],
      ],
    },
  ]),
});

test('awkward sites give finite figures, and none of them a pass on hog', () => {
  fc.assert(
    fc.property(awkward, (options) => {
      const site = siteWith(options);
      const outcomes = hogRules.flatMap((rule) => rule.check(site));
      const plotted = [outcomes, surfaceOf(site).levelAt(351, 2), options.tracks === 1 && heatMap(site)];
      const text = JSON.stringify(plotted, (_, value) =>
        typeof value === 'number' && !Number.isFinite(value) ? 'NaN' : value,
      );
      expect(text).not.toMatch(/NaN|Infinity|undefined/);
      expect(outcomes[0].status).not.toBe('pass');
    }),
  );
});
