import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { levelsOf } from '../../../geometry/chord/levels.ts';
import { Profile } from '../../../geometry/profile.ts';
import { heatMap, HEAT_BANDS } from '../../../src/drawing/profile/heat-map.ts';
import { buildSite } from '../../../src/site/build.ts';
import { placeSurvey, shiftToRails, suggestPlacing } from '../../../src/site/surface/as-built.ts';
import { fitProfile, withProfile } from '../../../src/site/surface/fit-profile.ts';
import { profileFromGround } from '../../../src/site/surface/from-ground.ts';
import { lineOffsets } from '../../../src/site/surface/lines.ts';
import { surfaceOf } from '../../../src/site/surface/surface.ts';
import {
  apex,
  BUSY,
  findingsOn,
  groundOf,
  LEVEL_ROAD,
  roadProfile,
  siteWith,
  trackProfile,
} from '../../support/roads.ts';

const between = (min, max) =>
  fc.integer({ min: 0, max: 1000 }).map((step) => min + ((max - min) * step) / 1000);

const sites = fc
  .record({
    skew: between(30, 150),
    tracks: fc.integer({ min: 1, max: 2 }),
    cant: between(-0.12, 0.12),
    grade: between(-0.02, 0.02),
    fall: between(-0.03, 0.03),
    drop: between(-1, 3),
    at: between(-20, 20),
    curve: between(0, 40),
  })
  .map(({ skew, tracks, cant, grade, fall, drop, at, curve }) =>
    siteWith({
      skew,
      tracks,
      traffic: BUSY,
      road: {
        profile: roadProfile([-120, 10 - drop], [at, 10.05, curve], [120, 9.5]),
        crossfall: { left: 0.025, right: fall },
      },
      track: { profile: trackProfile(10, grade), cant },
    }),
  );

describe('the surface', () => {
  test('lies in the plane of each track’s rails, and keeps to profile and crossfall beyond the blend', () => {
    fc.assert(
      fc.property(sites, between(-3.25, 3.25), between(-0.88, 0.88), (site, offset, across) => {
        const { levelAt } = surfaceOf(site);
        for (const track of site.tracks) {
          const heading = site.road.alignment.poseAt(0).heading;
          const chainage = 350 + (track.point.y + across - offset * Math.cos(heading)) / Math.sin(heading);
          const { x } = site.road.alignment.pointAt(chainage, offset);
          const { cant } = track.spec;
          expect(levelAt(chainage, offset)).toBeCloseTo(
            track.levelAt(1500 + x) + Math.abs(cant) / 2 - (cant * across) / 1.505,
            7,
          );
        }
        const fall = site.road.spec.crossfall[offset > 0 ? 'left' : 'right'];
        expect(levelAt(310, offset)).toBeCloseTo(site.road.levelAt(310) - fall * Math.abs(offset), 9);
      }),
    );
  });

  test('meets the rails on curves too', () => {
    const arc = (start, bearing, radius) => ({
      elements: [{ kind: 'arc', start, bearing, radius, length: 200 }],
    });
    const site = siteWith({
      road: {
        alignment: arc({ x: -40, y: -60 }, 60, 90),
        profile: [0, 200].map((chainage) => ({ chainage, level: 10 })),
      },
      track: { alignment: arc({ x: -100, y: -10 }, 75, -300), profile: trackProfile(24, 0.01), cant: -0.1 },
    });
    const [track] = site.tracks;
    for (const along of [-2.9, -1.3, 0.4, 2.7]) {
      const { chainage, offset } = site.road.alignment.project(
        track.alignment.pointAt(track.chainage + along, -0.7525),
      );
      expect(surfaceOf(site).levelAt(chainage, offset)).toBeCloseTo(track.levelAt(track.chainage + along), 3);
    }
  });

  test('has a hog that brute force over its levels agrees with', () => {
    fc.assert(
      fc.property(sites, (site) => {
        const { levelAt, blend } = surfaceOf(site);
        const lines = [-3.25, -1.5, 0, 1.5, 3.25].map((offset) => [
          (at) => levelAt(at, offset),
          blend.railsAt(offset),
        ]);
        let worst = 0;
        for (const [level, rails] of [...lines, [site.road.levelAt, blend.railsAt(0)]]) {
          const z = Array.from({ length: 2400 }, (_, i) => level(290 + i * 0.05));
          const [first, last] = [rails[0] - 30, rails.at(-1) + 30].map((at) => (at - 290) / 0.05);
          for (let rear = 0; rear + 306 < z.length; rear++) {
            for (let i = Math.max(rear, Math.ceil(first)); i <= Math.min(rear + 306, last); i++)
              worst = Math.max(worst, z[i] - z[rear] - ((z[rear + 306] - z[rear]) * (i - rear)) / 306);
          }
        }
        const { measured } = findingsOn(site, 'hog-design')[0];
        expect(measured).toBeGreaterThan(worst - 1e-5);
        expect(measured).toBeLessThan(worst + 0.004);
      }),
      { numRuns: 20 },
    );
  });

  test('has the same hog when the site is moved, turned and drawn backwards', () => {
    const moved = ({ points }) => ({
      points: points
        .map(({ x, y }) => ({ x: 487_000 + 0.6 * x - 0.8 * y, y: 309_000 + 0.8 * x + 0.6 * y }))
        .toReversed(),
    });
    const backwards = (profile, length) =>
      profile.map((point) => ({ ...point, chainage: length - point.chainage })).toReversed();
    fc.assert(
      fc.property(sites, (site) => {
        const { road, tracks } = site.project;
        const other = buildSite({
          ...site.project,
          road: {
            ...road,
            alignment: moved(road.alignment),
            profile: backwards(road.profile, 700),
            crossfall: { left: road.crossfall.right, right: road.crossfall.left },
          },
          tracks: tracks.map((track) => ({
            ...track,
            alignment: moved(track.alignment),
            profile: backwards(track.profile, 3000),
            cant: -track.cant,
          })),
        });
        expect(
          Math.abs(findingsOn(other, 'hog-design')[0].measured - findingsOn(site, 'hog-design')[0].measured),
        ).toBeLessThan(1e-5);
      }),
      { numRuns: 20 },
    );
  });

  test.each([3.2, 6.1, 7])(
    'is checked to both edges of a %d m road, on lines at most 0.25 m apart',
    (width) => {
      const offsets = lineOffsets({ width }).sort((a, b) => a - b);
      expect([offsets[0], offsets.at(-1)]).toEqual([-width / 2, width / 2]);
      expect(offsets).toContainEqual(expect.closeTo(width < 3.6 ? width / 2 - 0.15 : 1.8, 9));
      expect(Math.max(...offsets.slice(1).map((offset, i) => offset - offsets[i]))).toBeLessThanOrEqual(0.25);
    },
  );
});

test('the heat map is over the limit only at the raised edge', () => {
  const shapes = heatMap(
    siteWith({ road: { profile: LEVEL_ROAD }, track: { profile: trackProfile(10, 0.04) }, traffic: BUSY }),
  );
  const over = shapes.filter(({ fill }) => fill === HEAT_BANDS[2].style.fill).flatMap(({ points }) => points);
  // The hog is 88.25 mm at 3.25 m, and so 75 mm at 2.76 m: the lines at 3 m and 3.25 m are over.
  expect(Math.min(...over.map(({ x }) => x))).toBeCloseTo(2.875, 6);
  expect(Math.max(...over.map(({ y }) => Math.abs(y)))).toBeLessThan(2.5);
});

describe('a fitted profile', () => {
  const camber = { left: 0.025, right: 0.025 };

  test.each([
    ['a hump', { road: { profile: apex(0.03) }, track: { profile: trackProfile() } }],
    ['no road levels', { skew: 70, track: { profile: trackProfile(42), cant: 0.1 } }],
    [
      'skew, cant and camber on two tracks',
      {
        skew: 55,
        tracks: 2,
        road: { profile: roadProfile([-300, 5], [-60, 9, 60], [10, 10.3, 30], [300, 4]), crossfall: camber },
        track: { profile: trackProfile(10, 0.005), cant: 0.05 },
      },
    ],
  ])('meets the rails and passes, from %s', async (_, options) => {
    const site = siteWith({ traffic: BUSY, ...options });
    const { profile } = await fitProfile(site);
    const fitted = withProfile(site, profile);
    for (const rule of ['hog-design', 'surface-meets-rails'])
      expect(new Set(findingsOn(fitted, rule).map(({ status }) => status))).toEqual(new Set(['pass']));
    for (const far of site.road.profile ? [200, 270, 500] : [])
      expect(fitted.road.levelAt(far)).toBeCloseTo(site.road.levelAt(far), 2);
  });

  test('is refused, with the reason, where the rails allow none', async () => {
    await expect(
      fitProfile(
        siteWith({
          traffic: BUSY,
          tracks: 3,
          road: { profile: LEVEL_ROAD },
          track: { profile: trackProfile(), cant: 0.2 },
        }),
      ),
    ).rejects.toThrow(/Regrade the tracks/);
    await expect(fitProfile(siteWith())).rejects.toThrow(/Give the rails their levels/);
  });
});

test('a profile taken from the ground keeps its hump and stops at a gap', () => {
  const levelAt = (y) => 10 + 0.01 * y + 0.1 * Math.exp(-(y ** 2) / 8);
  const site = siteWith({ terrain: groundOf((_, y) => (y === 70 ? NaN : levelAt(y))) });
  const profile = new Profile(profileFromGround(site));
  for (let y = -50; y <= 50; y += 0.5)
    expect(Math.abs(profile.levelAt(350 + y) - levelAt(y))).toBeLessThan(0.0011);
  expect(profile.points.length).toBeLessThan(40);
  expect(profile.end).toBeLessThanOrEqual(419.5);
  expect(new Profile(profileFromGround(site, site.tracks[0])).levelAt(1500)).toBeCloseTo(10.1, 4);
  expect(() => profileFromGround(siteWith({ terrain: groundOf(() => NaN) }))).toThrow(/no ground/);
});

test('a survey is placed by its rails, either way round, and brought to the datum', () => {
  const site = siteWith({ road: { profile: LEVEL_ROAD } });
  const points = [0, 40, 100].map((chainage) => ({ chainage, level: 100 + chainage / 100 }));
  const lines = ['Left', 'Centre'].map((name) => ({ name, ...levelsOf(points), rails: [39.3, 40.7] }));
  const placing = { ...suggestPlacing(site, lines), reversed: true };
  expect(placing).toMatchObject({ middle: 40, offsets: [1.8, 0] });
  const { lines: placed } = placeSurvey(site, lines, {
    ...placing,
    levelShift: shiftToRails(site, lines, placing),
  });
  expect(placed[1].points).toEqual([
    [290, 10.6],
    [350, 10],
    [390, 9.6],
  ]);
});
