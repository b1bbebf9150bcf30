import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { toDegrees, toRadians } from '../../../geometry/angle.ts';
import { alignmentOf, specOfElement } from '../../../src/project/alignments.ts';
import { applyEdits } from '../../../src/project/edit.ts';
import { parseProject } from '../../../src/project/parse.ts';
import { CROSSING_TYPES } from '../../../src/project/terms.ts';
import { checkSite } from '../../../src/rules/check.ts';
import { buildSite } from '../../../src/site/build.ts';
import { TYPE_TRAITS } from '../../../src/standards/crossing-types.ts';
import { withElements } from '../../../viewer/plan/editing/alignment-edits.ts';
import { chainageText } from '../../../viewer/plan/editing/chainage.ts';
import { evidenceDimension, ownDimensions } from '../../../viewer/plan/editing/dimensions.ts';
import { parallelTo } from '../../../viewer/plan/editing/parallel.ts';
import { quickStart, usualFacts } from '../../../viewer/plan/editing/quick-start.ts';
import { setSkew } from '../../../viewer/plan/editing/reshape.ts';
import { straightProject } from '../../support/sites.ts';

const between = (min, max) => fc.double({ min, max, noNaN: true });
const listed = (spec) => ({ elements: alignmentOf(spec).elements.map(specOfElement) });

const reverseCurves = (radius, transition) => ({
  points: [
    { x: 451_000, y: 306_000 },
    { x: 452_000, y: 306_000, radius, transition },
    { x: 453_000, y: 306_600, radius: 1.5 * radius, transition },
    { x: 454_000, y: 306_500 },
  ],
});

function worstStray(spec, offset) {
  const [original, parallel] = [alignmentOf(spec), alignmentOf(parallelTo(spec, offset))];
  return Math.max(...parallel.tessellate().map((point) => Math.abs(original.project(point).offset - offset)));
}

describe('a parallel alignment', () => {
  it('is exact for lines and arcs, and close through transitions, in both forms', () => {
    fc.assert(
      fc.property(between(300, 1200), between(20, 100), between(-12, 12), (radius, transition, offset) => {
        for (const form of [(spec) => spec, listed]) {
          expect(worstStray(form(reverseCurves(radius, undefined)), offset)).toBeLessThan(1e-6);
          const allowed = (Math.abs(offset) * (transition / radius) ** 2) / 100 + 1e-6;
          expect(worstStray(form(reverseCurves(radius, transition)), offset)).toBeLessThan(allowed);
        }
      }),
      { numRuns: 15 },
    );
  });

  it('mitres an angle point between listed elements', () => {
    const corner = listed({
      points: [
        { x: 0, y: 0 },
        { x: 100, y: 0 },
        { x: 100, y: 100 },
      ],
    });
    expect(parallelTo(corner, 4).elements).toMatchObject([
      { start: { x: 0, y: 4 }, length: 96 },
      { start: { x: 96, y: 4 }, length: 96 },
    ]);
  });

  it('is refused inside too tight a curve', () => {
    const tight = {
      points: [
        { x: 0, y: 0 },
        { x: 100, y: 0, radius: 3 },
        { x: 100, y: 100 },
      ],
    };
    expect([parallelTo(tight, 3.4), parallelTo(tight, -3.4).points[1].radius]).toEqual([undefined, 6.4]);
  });
});

describe('an alignment that lists its elements', () => {
  const spec = listed({
    points: [
      { x: 0, y: 0 },
      { x: 200, y: 0, radius: 100 },
      { x: 200, y: 300 },
    ],
  });
  const endOf = (changed) => {
    const alignment = alignmentOf(changed);
    return [alignment.pointAt(alignment.start), alignment.pointAt(alignment.end)].flatMap(({ x, y }) =>
      [x, y].map((value) => Math.round(value * 1e6) / 1e6 + 0),
    );
  };

  it('carries the later elements along when one changes', () => {
    expect(endOf(withElements(spec, 0, [{ ...spec.elements[0], length: 150 }]))).toEqual([0, 0, 250, 300]);
    expect(endOf(withElements(spec, 1, [{ ...spec.elements[1], radius: -100 }]))).toEqual([0, 0, 200, -300]);
  });

  it('closes up when one is deleted, and stays put when the first is', () => {
    expect(endOf(withElements(spec, 1, []))).toEqual([0, 0, 300, 0]);
    const following = { elements: spec.elements.with(1, { kind: 'arc', radius: 100, length: 50 * Math.PI }) };
    expect(endOf(withElements(following, 0, []))).toEqual([100, 0, 200, 300]);
  });
});

describe('typed dimensions', () => {
  it('set any skew on curves, in both forms, without moving the crossing', () => {
    const road = {
      points: [
        { x: 452_300, y: 305_800 },
        { x: 452_400, y: 306_260, radius: 300 },
        { x: 452_300, y: 306_500 },
      ],
    };
    fc.assert(
      fc.property(between(30, 150), fc.boolean(), (skew, asList) => {
        const project = straightProject({
          road: { alignment: asList ? listed(road) : road },
          track: { alignment: reverseCurves(1500) },
        });
        const before = buildSite(project);
        const [track] = buildSite(
          applyEdits(project, setSkew(before, before.tracks[0], toRadians(skew))),
        ).tracks;
        expect(toDegrees(track.skew)).toBeCloseTo(skew, 6);
        expect(track.chainage).toBeCloseTo(before.tracks[0].chainage, 5);
      }),
    );
  });

  it.each(CROSSING_TYPES)('read back as typed, for every dimension of a skewed %s', (type) => {
    const project = straightProject({ type, standard: TYPE_TRAITS[type].standards[0], skew: 70, tracks: 2 });
    const dimensions = (draft) => {
      const site = buildSite(draft);
      return new Map(
        checkSite(site).findings.flatMap((finding) =>
          (finding.evidence ?? []).flatMap((evidence, i) => {
            const dimension = evidenceDimension(site, finding, evidence);
            return dimension
              ? [[[finding.rule, finding.side, finding.track, finding.item, i].join(), dimension]]
              : [];
          }),
        ),
      );
    };
    const all = dimensions(project);
    expect([...all.values()].map(({ label }) => label)).toContain('Skew');
    for (const [key, { value, edits }] of all) {
      const typed = dimensions(applyEdits(project, edits(value + 0.05))).get(key);
      expect(typed?.value, key).toBeCloseTo(value + 0.05, 3);
    }
  });

  it('take the gap of a boom that overruns as negative, in millimetres', () => {
    const project = straightProject({ equipment: { 'barrier.start.left': { offset: 1, length: 4.45 } } });
    const tip = (draft) =>
      checkSite(buildSite(draft)).findings.find(
        ({ rule, side }) => rule === 'half-barrier-tip' && side === 'start',
      );
    const dimension = evidenceDimension(buildSite(project), tip(project), tip(project).evidence[0]);
    expect(dimension).toMatchObject({ quantity: 'millimetres', value: expect.closeTo(-0.2, 9) });
    expect(tip(applyEdits(project, dimension.edits(0.3))).measured).toBeCloseTo(0.3, 9);
  });

  it('set the length and bearing of a leg, and carry the rest along', () => {
    const points = [
      { x: 0, y: -100 },
      { x: 0, y: 100, radius: 30 },
      { x: 50, y: 100 },
    ];
    const draft = straightProject({ road: { alignment: { points } } });
    const [length, bearing, radius] = ownDimensions({ draft }, { kind: 'road' });
    const after = (dimension, value) =>
      applyEdits(draft, dimension.edits(value)).road.alignment.points.slice(1);
    expect([length.text, bearing.text, radius.text]).toEqual(['200 m', '0°', 'R 30 m']);
    expect(after(length, 250)).toEqual([
      { x: 0, y: 150, radius: 30 },
      { x: 50, y: 150 },
    ]);
    expect(after(bearing, 90)).toEqual([
      { x: 200, y: -100, radius: 30 },
      { x: 200, y: -150 },
    ]);
    expect(after(radius, 0)[0]).toEqual({ x: 0, y: 100 });
  });
});

describe('the quick start', () => {
  it('gives the crossing that was asked for', () => {
    const radii = fc.option(between(50, 20_000), { nil: undefined });
    fc.assert(
      fc.property(
        fc.constantFrom(...CROSSING_TYPES),
        between(40, 140),
        fc.integer({ min: 1, max: 8 }),
        radii,
        (type, skew, tracks, radius) => {
          const [standard] = TYPE_TRAITS[type].standards;
          const site = buildSite(
            parseProject(quickStart({ type, standard, skew, tracks, radius, ...usualFacts(type, standard) })),
          );
          const [first] = site.tracks;
          expect(site.tracks).toHaveLength(tracks);
          expect(toDegrees(first.skew)).toBeCloseTo(skew, 5);
          expect(first.alignment.poseAt(first.chainage).curvature).toBeCloseTo(radius ? 1 / radius : 0, 9);
        },
      ),
    );
  });

  it('makes up no levels, so the hog is not passed until they are given', () => {
    const answers = { type: 'ahb', standard: 'gb', skew: 70, tracks: 2, width: 6.5, speed: '60 mph' };
    const hog = (more) =>
      checkSite(buildSite(quickStart({ ...answers, ...more }))).findings.find(
        ({ rule }) => rule === 'hog-design',
      ).status;
    expect([hog({}), hog({ level: 50 })]).toEqual(['incomplete', 'pass']);
  });
});

it('gives railway positions in miles and chains or yards', () => {
  const draft = straightProject({ track: { mileage: 12 * 1609.344 } });
  const at = (style) => chainageText(draft, { kind: 'track', index: 0 }, 34 * 20.1168, style);
  expect(['chains', 'yards', 'metres'].map(at)).toEqual(['12 mi 34 ch', '12 mi 748 yd', '19996.099 m']);
});
