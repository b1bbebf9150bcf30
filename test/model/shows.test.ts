import { describe, expect, test } from 'vitest';
import { aspectAt } from '../../src/model/aspect.ts';
import { driveOf, vehiclePlacement } from '../../src/model/drive.ts';
import { placer } from '../../src/model/mesh/placement.ts';
import { trainPiece } from '../../src/model/vehicles.ts';
import { approachOf, viewpointsOf } from '../../src/model/viewpoints.ts';
import { checkSite } from '../../src/rules/check.ts';
import { buildSite } from '../../src/site/build.ts';
import { closureSequence } from '../../src/site/traffic/closure.ts';
import { EXAMPLE_VEHICLES } from '../../src/survey/vehicle.ts';
import { straightProject } from '../support/sites.ts';
import { levelProfile } from './probes.ts';

const siteFor = (options) => buildSite(straightProject(options));

describe('a low-loader of 11.5 m and 150 mm', () => {
  const lorry = EXAMPLE_VEHICLES['low-loader'];
  /** An apex 20 m north of the track, with this gradient each side. */
  const humped = (grade) => {
    const points = [
      [0, 0],
      [356, 0],
      [370, 14 * grade],
      [384, 0],
      [700, 0],
    ];
    return siteFor({ road: { profile: points.map(([chainage, level]) => ({ chainage, level })) } });
  };

  test('grounds on an apex by a quarter of its wheelbase times the change of gradient, less its clearance', () => {
    const site = humped(0.04);
    const drive = driveOf(site, lorry);
    expect(drive.worst.clearance).toBeCloseTo(0.15 - (11.5 * 0.08) / 4, 6);
    expect(drive.strikes.length).toBeGreaterThan(0);
    for (const at of drive.strikes) expect(at).toBeCloseTo(370, 6);
    const [, y, z] = placer(vehiclePlacement(site, drive, drive.worst.low))([5.75, 0, 0]);
    expect(y).toBeCloseTo(20, 3);
    expect(z).toBeCloseTo(0.04 * (14 - 5.75), 4);
  });

  test('leaves no mark on a gentler one', () => {
    expect(driveOf(humped(0.02), lorry).strikes).toEqual([]);
  });

  test('is not driven over a road with no levels', () => {
    expect(driveOf(siteFor({}), lorry)).toBeUndefined();
  });
});

test('a half-barrier crossing shows amber, then reds in turn, then lowers its barriers', () => {
  const site = siteFor({});
  const at = (time) => aspectAt(site, closureSequence(site, 10), time);
  expect(at(-1)).toEqual({ entrance: 1, exit: 1, lit: ['danger'] });
  expect(at(1).lit).toContain('amber');
  expect([4.1, 4.5].map((time) => at(time).lit.filter((lamp) => lamp.startsWith('red')))).toEqual([
    ['red-left'],
    ['red-right'],
  ]);
  expect(at(12).entrance).toBeCloseTo(0.5);
  expect(at(20)).toMatchObject({ entrance: 0, lit: expect.arrayContaining(['red', 'proceed']) });
});

test('a train has its front at its chainage and trails behind it', () => {
  const site = siteFor({});
  const cars = trainPiece(site, site.tracks[0], 1600, 1660).instances;
  expect(cars[0].at[0]).toBeCloseTo(100);
  expect(placer(cars.at(-1))([-20, 0, 0])[0]).toBeCloseTo(160);
});

test('a footpath has a view each way from each decision point, at eye height, with its train', () => {
  const site = siteFor({
    type: 'footpath',
    road: { width: 1.5, profile: levelProfile(30, 700) },
    track: { profile: levelProfile(30, 3000) },
  });
  const viewpoints = viewpointsOf(site, checkSite(site).findings);
  expect(viewpoints.map(({ group, label }) => `${group}: ${label}`).sort()).toEqual([
    'Approaching on foot: From the north',
    'Approaching on foot: From the south',
    'North decision point: Looking east',
    'North decision point: Looking west',
    'South decision point: Looking east',
    'South decision point: Looking west',
    'Train driver: From the east',
    'Train driver: From the west',
  ]);
  const west = viewpoints.find(({ group, label }) => group.startsWith('South') && label.endsWith('west'));
  expect(west.eye.y).toBeCloseTo(-2.7175);
  expect(west.eye.z).toBeCloseTo(31.5);
  const approach = approachOf(site, west);
  expect(approach.required).toBeCloseTo((5.435 / 1.2) * 60 * 0.44704);
  expect(approach.targetAt(100).x).toBeCloseTo(-100);
  expect(approach.targetAt(100).z).toBeCloseTo(31.2);
});
