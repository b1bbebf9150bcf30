import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../../src/project/edit.ts';
import { buildSite } from '../../../src/site/build.ts';
import {
  apex,
  BUSY,
  findingOf,
  findingsOn,
  LEVEL_ROAD,
  roadProfile,
  siteWith,
  trackProfile,
} from '../../support/roads.ts';

describe('surface-meets-rails', () => {
  const meets = (profile, track) => findingOf('surface-meets-rails', { road: { profile }, track });

  test.each([
    [-0.0001, 'fail'],
    [0, 'pass'],
    [0.005, 'pass'],
    [0.0051, 'fail'],
  ])('%d m above the rails', (gap, status) => {
    expect(meets(LEVEL_ROAD, { profile: trackProfile(10 - gap) })).toMatchObject({
      status,
      measured: expect.closeTo(gap, 9),
    });
  });

  test('a level road lies under the high rail of a canted track', () => {
    const { measured } = meets(LEVEL_ROAD, { profile: trackProfile(), cant: 0.06 });
    expect(measured).toBeCloseTo(-0.06 * (1 + 0.135 / 1.505), 9);
  });

  test('a bump in the four-foot is seen', () => {
    const profile = roadProfile([-100, 10], [-0.3, 10], [0, 10.02], [0.3, 10], [100, 10]);
    expect(meets(profile, { profile: trackProfile() })).toMatchObject({
      status: 'fail',
      measured: expect.closeTo(0.02, 9),
    });
  });

  test('it needs both profiles', () => {
    expect(meets(LEVEL_ROAD, {}).status).toBe('incomplete');
    expect(meets(undefined, { profile: trackProfile() }).status).toBe('incomplete');
    expect(meets(roadProfile([-100, 10], [0, 10]), { profile: trackProfile() }).status).toBe('incomplete');
  });
});

describe('grounding-signs', () => {
  const quiet = { vehiclesPerDay: 100, trainsPerDay: 10 };
  const signs = (slope, rest) =>
    findingOf('grounding-signs', { road: { profile: apex(slope) }, traffic: quiet, ...rest });

  test('are needed only where category 1 is not met', () => {
    expect(signs(0.15 / 15.3).message).toMatch(/^No risk/);
    expect(signs(0.151 / 15.3)).toMatchObject({
      status: 'pass',
      message: expect.stringContaining('Each approach has one'),
    });
    expect(signs(0.02, { traffic: BUSY })).toBeUndefined();
    expect(findingOf('grounding-signs', { traffic: quiet }).status).toBe('incomplete');
  });

  test('are always needed in Irish categories 2 and 3', () => {
    expect(signs(0, { standard: 'ie' }).message).toContain('Each approach has one');
    expect(signs(0, { standard: 'ie', traffic: undefined }).status).toBe('incomplete');
  });

  test('one that is removed fails, and the fix puts it back', () => {
    const site = siteWith({
      road: { profile: apex(0.012) },
      traffic: quiet,
      equipment: { 'sign.end.left.grounding': { present: false } },
    });
    const [found] = findingsOn(site, 'grounding-signs');
    expect(found).toMatchObject({ status: 'fail', message: expect.stringContaining('north approach') });
    expect(
      findingsOn(buildSite(applyEdits(site.project, found.fix.edits)), 'grounding-signs')[0].status,
    ).toBe('pass');
  });
});

describe('approach-gradient', () => {
  const approach = (profile, type = 'uwc') =>
    findingOf('approach-gradient', { type, road: { profile, width: 4 } });

  test.each([
    [0.124, 'pass'],
    [0.125, 'pass'],
    [0.126, 'review'],
  ])('a slope of %d', (slope, status) => {
    expect(approach(apex(slope))).toMatchObject({ status, measured: expect.closeTo(slope, 9) });
  });

  test('a hollow, missing levels, and another type', () => {
    expect(approach(apex(-0.05)).status).toBe('review');
    expect(approach(undefined).status).toBe('incomplete');
    expect(approach(roadProfile([-50, 10], [11, 10])).status).toBe('incomplete');
    expect(approach(apex(0.2), 'ahb')).toBeUndefined();
  });
});

describe('an attached survey', () => {
  const surveyed = (levelAt, step = 1, rest = {}) => {
    const points = Array.from({ length: 100 / step + 1 }, (_, i) => [300 + i * step, levelAt(i * step - 50)]);
    return siteWith({
      road: { profile: LEVEL_ROAD },
      survey: { lines: [{ name: 'Centre', points }], ...rest },
    });
  };
  const asSurveyed = (site) => findingsOn(site, 'hog-maintenance').find(({ item }) => item === 'survey');

  test('is judged apart from the design, and compared with it', () => {
    const site = surveyed((at) => 10 + Math.max(0, 0.3 - 0.03 * Math.abs(at)));
    expect(findingsOn(site, 'hog-maintenance')[0].status).toBe('pass');
    expect(asSurveyed(site)).toMatchObject({ status: 'fail', measured: expect.closeTo(0.1725, 9) });
    expect(findingsOn(site, 'as-built')[0].measured).toBeCloseTo(0.3, 9);
  });

  test('passes only if its levels are close and none is in doubt', () => {
    const [close, sparse] = [1, 2].map((step) => surveyed(() => 10, step));
    expect([close, sparse].map((site) => findingsOn(site, 'survey-spacing')[0].status)).toEqual([
      'pass',
      'review',
    ]);
    expect([close, sparse].map((site) => asSurveyed(site).status)).toEqual(['pass', 'review']);
    expect(asSurveyed(surveyed(() => 10, 1, { doubts: ['The units are not stated.'] })).status).toBe(
      'review',
    );
  });
});
