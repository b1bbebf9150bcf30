import type { Finding } from '../findings/finding.ts';
import { MITIGATIONS, RISK_LEVELS, type Mitigation } from '../standards/hog.ts';

/** What the team saw on site. */
export interface Inspection {
  /** `defective` if potholes or the like could ground a vehicle. */
  surface?: 'sound' | 'defective';
  /** What is there already. `sighting` means that it is adequate. */
  mitigation?: readonly Mitigation[];
  /** The crossing has a history of misuse. */
  misuse?: boolean;
}

export type Risk = (typeof RISK_LEVELS)[number];

/**
 * Table 17. Signs and a telephone are each one level of mitigation. The table has no row for a crossing with
 * neither but with adequate sighting; as its high risk needs inadequate sighting, we take medium.
 */
export function riskOf({ mitigation = [], misuse }: Inspection): Risk {
  const has = (kind: Mitigation): number => Number(mitigation.includes(kind));
  const levels = Math.max(has('signs') + has('telephone'), has('sighting'));
  return RISK_LEVELS[Math.max(0, levels - (misuse ? 1 : 0))]!;
}

export function riskFinding(inspection: Inspection): Finding {
  const { name, level, mitigation } = riskOf(inspection);
  const present = MITIGATIONS.filter((kind) => inspection.mitigation?.includes(kind)).map((kind) =>
    kind === 'sighting' ? 'adequate sighting' : kind,
  );
  return {
    rule: 'grounding-risk',
    status: 'info',
    clause: 'NR/L3/TRK/4041 6.9.8, tables 17 and 18',
    message: `${name} risk (level ${level}), with ${present.join(', ') || 'no mitigation recorded'}${inspection.misuse ? ' and a history of misuse' : ''}.`,
    cure: `${mitigation} Report the failure at once to the Track Maintenance Engineer, who agrees the risk level with the Operations Risk Control Coordinator. If the risk is serious, consider a speed restriction, closure or an attendant. After a chord test, a level survey is due within 7 weeks.`,
  };
}

export function surfaceFinding({ surface }: Inspection): Finding {
  const base = { rule: 'surface-condition', clause: 'NR/L3/TRK/4041 6.9.7.1, table 16' };
  if (surface === 'sound')
    return { ...base, status: 'pass', message: 'The surface was found even and free of potholes.' };
  if (!surface)
    return {
      ...base,
      status: 'info',
      message: 'The condition of the surface is not recorded. Levels do not show every pothole.',
    };
  return {
    ...base,
    status: 'fail',
    message: 'The surface has potholes or defects that could ground a vehicle.',
    cure: 'Repair it, with the priority that table B.1 gives.',
  };
}

/** The survey's result in the words of table 16. */
export function resultOf(findings: readonly Finding[]): string {
  const has = (status: string, rule = ''): boolean =>
    findings.some((each) => each.status === status && each.rule.startsWith(rule));
  if (has('fail', 'hog-design')) return 'Over the limit for new work';
  if (has('fail', 'hog-')) return 'Failed maximum permissible hog';
  if (has('fail', 'surface-condition')) return 'Failed due to surface condition';
  if (has('incomplete')) return 'No result: more levels are needed';
  if (has('review', 'approach-gradient')) return 'Gradient survey required';
  return has('review')
    ? 'Within the limit as measured, but not yet a pass'
    : 'Passed maximum permissible hog';
}
