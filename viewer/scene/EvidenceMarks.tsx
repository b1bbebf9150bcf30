import { memo, useEffect, useMemo, type ReactElement } from 'react';
import { DoubleSide } from 'three';
import { boxAround } from '../../geometry/box.ts';
import { modulo } from '../../geometry/angle.ts';
import { advance, distance, lerp, type Point, type Point3 } from '../../geometry/vector.ts';
import type { Evidence, ViewEvidence } from '../../src/findings/evidence.ts';
import type { Finding } from '../../src/findings/finding.ts';
import { capitalised } from '../../src/findings/format.ts';
import { footLevel } from '../../src/model/underfoot.ts';
import { MeshBuilder } from '../../src/model/mesh/builder.ts';
import { COLOURS } from '../../src/model/mesh/colour.ts';
import { drapeArea, type Lift } from '../../src/model/mesh/drape.ts';
import { divided, evenly } from '../../src/model/mesh/lines.ts';
import { toLocal, type Vec } from '../../src/model/piece.ts';
import type { Site } from '../../src/site/site.ts';
import { Label, STATUS_COLOURS, Stroke } from './marks.tsx';
import { geometryOf } from './PieceMesh.tsx';

const STRETCH_STATUS = { visible: 'pass', hidden: 'fail', unknown: 'incomplete', measured: 'info' } as const;

const exactly = (site: Site, point: Point3): Vec => toLocal(site, point, point.z);
const overGround =
  (site: Site, above: number): Lift =>
  (point) =>
    toLocal(site, point, footLevel(site, point) + above);

function Zone({ site, outline, colour }: { site: Site; outline: Point[]; colour: string }): ReactElement {
  const { geometry, edge } = useMemo(() => {
    const { minX, minY, maxX, maxY } = boxAround(outline);
    const step = Math.max(2, Math.hypot(maxX - minX, maxY - minY) / 40);
    const [mesh, lift] = [new MeshBuilder(), overGround(site, 0.2)];
    drapeArea(mesh, outline, lift, COLOURS.white, step);
    return {
      geometry: geometryOf(mesh.build()),
      edge: divided([...outline, outline[0]!], step / 2).map(lift),
    };
  }, [site, outline]);
  useEffect(() => () => geometry.dispose(), [geometry]);
  return (
    <>
      <mesh geometry={geometry}>
        <meshBasicMaterial
          color={colour}
          transparent
          opacity={0.25}
          depthWrite={false}
          side={DoubleSide}
          forceSinglePass
        />
      </mesh>
      <Stroke points={edge} colour={colour} width={1.5} through />
    </>
  );
}

/** The line to the required place in the colour of its status, and where that is hidden, the line to the limit of view. */
export const SightLine = memo(function SightLine({
  site,
  view,
  colour,
  focused,
}: {
  site: Site;
  view: ViewEvidence;
  colour: string;
  focused?: boolean;
}): ReactElement {
  const { eye, required, reached, blocker, label } = view;
  const [from, to] = [exactly(site, eye), exactly(site, required ?? reached)];
  if (!focused) return <Stroke points={[from, to]} colour={colour} width={1.5} />;
  return (
    <>
      <Stroke points={[overGround(site, 0)(eye), from, to]} colour={colour} width={3} through />
      {blocker && <Stroke points={[from, exactly(site, reached)]} colour="#ffffff" width={1.5} />}
      {blocker && (
        <Label at={exactly(site, blocker.at)} text={capitalised(blocker.name)} colour={colour} tier={1} />
      )}
      <Label at={to} text={label} colour={colour} />
    </>
  );
});

function Mark({
  site,
  evidence,
  colour,
  tier,
}: {
  site: Site;
  evidence: Evidence;
  colour: string;
  tier: number;
}): ReactElement {
  const lift = overGround(site, 0.12);
  const labelled = (at: Vec, line: readonly Vec[] = [], ink = colour): ReactElement => (
    <>
      <Stroke points={line} colour={ink} width={3} through />
      {evidence.label && <Label at={at} text={evidence.label} colour={ink} tier={tier} minor />}
    </>
  );
  switch (evidence.kind) {
    case 'view':
      return <SightLine site={site} view={evidence} colour={colour} focused />;
    case 'dimension': {
      const { from, to } = evidence;
      const [low, high] = [overGround(site, 0), overGround(site, 0.9)];
      const line = [high(from), low(from), ...divided([from, to], 2).map(lift), low(to), high(to)];
      return labelled(lift(lerp(from, to, 0.5)), line);
    }
    case 'angle': {
      const { centre, from, to } = evidence;
      const arc = evenly(from, from + modulo(to - from, 2 * Math.PI), 0.1).map((heading) =>
        advance(centre, heading, 4),
      );
      return labelled(lift(arc[arc.length >> 1]!), [centre, ...arc, centre].map(lift));
    }
    case 'zone':
      return (
        <>
          <Zone
            site={site}
            outline={evidence.outline}
            colour={evidence.purpose === 'clear' ? STATUS_COLOURS.review : colour}
          />
          {labelled(lift(evidence.outline[0]!), [], STATUS_COLOURS.review)}
        </>
      );
    case 'stretch': {
      const line = divided(evidence.points, 5).map(overGround(site, 0.3));
      return labelled(
        line[line.length >> 1] ?? [0, 0, 0],
        line,
        STATUS_COLOURS[STRETCH_STATUS[evidence.state]],
      );
    }
    case 'chord':
      return labelled(exactly(site, evidence.crest), [
        exactly(site, evidence.rear),
        exactly(site, evidence.front),
      ]);
    case 'point':
      return labelled(lift(evidence.at), [lift(evidence.at), overGround(site, 1)(evidence.at)]);
  }
}

/** What a finding measured. */
export const EvidenceMarks = memo(function EvidenceMarks({
  site,
  finding,
}: {
  site: Site;
  finding: Finding;
}): ReactElement[] {
  return (finding.evidence ?? []).map((evidence, i) => (
    <Mark key={i} site={site} evidence={evidence} colour={STATUS_COLOURS[finding.status]} tier={i % 3} />
  ));
});

/** Metres. */
const NEAR_EYE = 4;

/** Where each failure is, while no finding is in focus. A short view is marked on its line, near the eye. */
export const FailureMarks = memo(function FailureMarks({
  site,
  findings,
}: {
  site: Site;
  findings: readonly Finding[];
}): ReactElement[] {
  const colour = STATUS_COLOURS.fail;
  return findings.flatMap(({ status, evidence = [] }, i) => {
    const chief = evidence.find(({ kind }) => kind === 'view') ?? evidence[0];
    if (status !== 'fail' || !chief) return [];
    if (chief.kind === 'view') {
      const { eye, blocker, reached, required = reached, label } = chief;
      const share = Math.min(0.5, NEAR_EYE / distance(eye, required));
      const at = { ...lerp(eye, required, share), z: eye.z + share * (required.z - eye.z) };
      const text = `Fail · ${blocker ? `Hidden by ${blocker.name}` : label}`;
      return <Label key={i} at={exactly(site, at)} text={text} colour={colour} tier={i % 2} />;
    }
    const label = ['Fail', chief.label].filter(Boolean).join(' · ');
    return <Mark key={i} site={site} evidence={{ ...chief, label }} colour={colour} tier={0} />;
  });
});
