import { lerp } from '../../../geometry/vector.ts';
import type { Evidence } from '../../findings/evidence.ts';
import { millimetres } from '../../findings/format.ts';
import type { Area } from '../../site/layout/equipment.ts';
import { surfaceMargins } from '../../site/layout/ground.ts';
import { CARRIAGEWAY, CROSSING_SURFACE, TRESPASS_GUARDS } from '../../standards/road.ts';
import type { Outcome } from '../rule.ts';
import { judge, worked } from './judge.ts';
import { automatic, equipmentRule, type Scheme } from './scheme.ts';

const areasOf = ({ layout }: Scheme, kind: Area['kind']): Area[] =>
  layout.areas.filter((area) => area.kind === kind);

const middleOf = ({ outline }: Area): Evidence[] => [
  { kind: 'point', at: lerp(outline[0]!, outline[outline.length >> 1]!, 0.5) },
];

function guardOf(scheme: Scheme, guard: Area): Outcome[] {
  const { offset, length } = guard.values as Required<Area['values']>;
  const shared = {
    of: guard,
    fix: () => automatic(scheme, 'Use a standard guard', [guard], 'offset', 'length'),
    evidence: middleOf(guard),
  };
  const reach = judge({
    ...shared,
    measured: Math.max(0, length + Math.min(0, offset)),
    limits: { min: TRESPASS_GUARDS.min },
    says: (value) => `${guard.name} reaches ${value} from the edge of the crossing's surface`,
    cure: (by) => (offset < 0 ? 'Move it off the surface, or extend it.' : `Extend it by at least ${by}.`),
    working: worked('Square to the edge of the road, less any part that lies on the surface', {
      Length: length,
      Offset: offset,
    }),
  });
  const gap = judge({
    ...shared,
    part: 'gap',
    measured: offset,
    limits: { max: 0 },
    needs: 'it should adjoin it',
    format: millimetres,
    says: (value) => `${guard.name} starts ${value} from the crossing's surface`,
    cure: (by) => `Move it ${by} nearer.`,
    working: worked("From the surface's edge to the guard's"),
  });
  return gap.status === 'pass' ? [reach] : [reach, gap];
}

export const trespassGuards = equipmentRule({
  id: 'trespass-guards',
  title: 'Trespass guards',
  group: 'Road, signals and markings',
  summary:
    "Guards adjoin the crossing's surface and reach 2.6 m from its edge. They are needed on third-rail lines, where animals cross or trespass is a risk, and at Irish public roads; at other vehicle crossings their removal asks for review.",
  clauses: TRESPASS_GUARDS.clauses,
  check: (scheme) => areasOf(scheme, 'trespass-guard').flatMap((guard) => guardOf(scheme, guard)),
});

function panelOf(scheme: Scheme, panel: Area): Outcome[] {
  const { offset, width } = panel.values as Required<Area['values']>;
  const { clauses, outsideRail } = CROSSING_SURFACE.panel;
  const shared = {
    of: panel,
    format: millimetres,
    fix: () => automatic(scheme, 'Use the usual panels', [panel], 'offset', 'width'),
    evidence: middleOf(panel),
  };
  const { usual, needed } = surfaceMargins(scheme, scheme);
  const beyondRoad = judge({
    ...shared,
    clause: needed > usual ? CARRIAGEWAY.uwc.clauses[scheme.standard] : undefined,
    measured: usual + offset,
    limits: { min: needed },
    needs: needed === 0 ? 'they should carry its whole width' : undefined,
    says: (_, signed) =>
      `${panel.name} end ${signed('outside', 'inside')} the edge of the ${scheme.traits.way === 'path' ? 'path' : 'carriageway'}`,
    cure: (by) => `Extend them by at least ${by}.`,
    working: worked('They carry each footway, and 1 m of level ground where a road has none'),
  });
  if (scheme.standard !== 'gb') return [beyondRoad];
  const beyondRails = judge({
    ...shared,
    part: 'rail',
    clause: clauses.gb,
    measured: width,
    limits: { min: outsideRail },
    says: (value) => `${panel.name} reach ${value} outside each rail`,
    cure: (by) => `Use outer panels at least ${by} wider.`,
    working: worked("From the outside of the rail's head"),
  });
  return [beyondRoad, beyondRails];
}

export const crossingSurface = equipmentRule({
  id: 'crossing-surface',
  title: 'Extent of the crossing surface',
  group: 'Road, signals and markings',
  summary:
    "The surface carries the whole road, and 1 m more beside a carriageway that has no footway or has staff's gates. At a user worked crossing it is as wide as the gateway. British panels reach 580 mm outside each rail.",
  clauses: CROSSING_SURFACE.clauses,
  check: (scheme) => areasOf(scheme, 'panel').flatMap((panel) => panelOf(scheme, panel)),
});
