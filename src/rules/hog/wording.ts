import { levelAt } from '../../../geometry/chord/levels.ts';
import type { ChordEvidence, ChordPoint } from '../../findings/evidence.ts';
import { verdictOf, type Assumption, type Verdict } from '../../findings/finding.ts';
import { formatNumber, metres } from '../../findings/format.ts';
import type { Site } from '../../site/site.ts';
import type { RoadLine } from '../../site/surface/lines.ts';
import { surfaceOf } from '../../site/surface/surface.ts';
import { BLEND_LENGTH } from '../../standards/surface.ts';
import type { HogAssessment } from '../../survey/assess.ts';
import { hogFinding } from '../../survey/hog-finding.ts';
import { hogText } from '../../survey/wording.ts';
import type { Outcome } from '../rule.ts';

/** Something that keeps a hog within its limit from being a plain pass. */
export interface Doubt {
  status: Verdict;
  message: string;
  cure: string;
}

export function chordEvidence({ worst, criteria }: HogAssessment<RoadLine>): ChordEvidence[] {
  if (!worst) return [];
  const { line, chord } = worst;
  const point = (along: number): ChordPoint => {
    const { x, y, roadChainage } = line.placeAt(along);
    return { x, y, z: levelAt(line, along), chainage: roadChainage };
  };
  const label = `Hog ${hogText(chord.hog, criteria.limit)}`;
  return [
    {
      kind: 'chord',
      rear: point(chord.rear),
      front: point(chord.front),
      crest: point(chord.at),
      offset: line.offset,
      label,
    },
  ];
}

export function outcomeOf(assessment: HogAssessment<RoadLine>, lead = ''): Outcome {
  const { rule: _rule, clause: _clause, message, ...finding } = hogFinding(assessment);
  return { ...finding, message: lead + message, evidence: chordEvidence(assessment) };
}

export const withDoubts = (outcome: Outcome, doubts: readonly Doubt[]): Outcome => ({
  ...outcome,
  status: verdictOf([outcome, ...doubts]),
  message: [outcome, ...doubts].map(({ message }) => message).join(' '),
  cure: [...new Set([outcome, ...doubts].flatMap(({ cure }) => cure ?? []))].join(' ') || undefined,
});

const percent = (fall = 0): string => `${formatNumber(fall * 100, 2)}%`;

/** What a designed surface rests on besides its profile. */
export function surfaceAssumptions(site: Site): Assumption[] {
  const { source, blend } = surfaceOf(site);
  if (source !== 'profile') return [];
  const { crossfall, blendLength = BLEND_LENGTH } = site.road.spec;
  const unlevelled = site.tracks.filter(({ profile, chainage }) => profile?.levelAt(chainage) === undefined);
  const uncanted = site.tracks.filter(({ spec }) => spec.cant === undefined);
  return [
    {
      label: 'Crossfall, left and right',
      value: `${percent(crossfall?.left)}, ${percent(crossfall?.right)}`,
      path: ['road', 'crossfall', 'left'],
    },
    ...(blend.active
      ? [{ label: 'Blend into the rails', value: metres(blendLength), path: ['road', 'blendLength'] }]
      : []),
    ...unlevelled.map(({ name, chainage, ...track }) => ({
      label: `Rail levels of ${name}`,
      value: track.levelAt(chainage) === undefined ? "in the road's surface" : 'those of the ground',
    })),
    ...uncanted.map(({ name, index }) => ({
      label: `Cant of ${name}`,
      value: '0 mm',
      path: ['tracks', index, 'cant'],
    })),
  ];
}
