import { expect, test } from 'vitest';
import { CROSSING_TYPES } from '../../src/project/terms.ts';
import { accept } from '../../src/rules/acceptance.ts';
import { checkProject } from '../../src/rules/check.ts';
import { checklistOf } from '../../src/rules/checklist.ts';
import { straightProject } from '../support/sites.ts';

function tip(length, accepted = undefined) {
  const { findings, verdict } = checkProject(
    straightProject({ equipment: { 'barrier.start.left': { offset: 1, length } }, accepted }),
  );
  return {
    verdict,
    finding: findings.find(({ rule, side }) => rule === 'half-barrier-tip' && side === 'start'),
  };
}

test('an accepted finding keeps its status, and the acceptance lapses when its value changes', () => {
  const accepted = [accept(tip(3.6).finding, { reason: 'Existing boom', by: 'Reviewer' })];
  expect(tip(3.6, accepted)).toMatchObject({
    verdict: 'fail',
    finding: { status: 'fail', accepted: { reason: 'Existing boom', lapsed: false } },
  });
  expect(tip(3.599, accepted).finding.accepted.lapsed).toBe(true);
});

test('every type has a checklist, with the clauses of its own standard', () => {
  for (const type of CROSSING_TYPES) {
    const clauses = checklistOf(straightProject({ type, standard: 'ie' })).map(({ clause }) =>
      clause.slice(0, 3),
    );
    expect(new Set(clauses)).toEqual(new Set(['RSC']));
  }
  expect(checklistOf(straightProject({ type: 'ahb' })).map(({ id }) => id)).toEqual(
    expect.arrayContaining(['lighting', 'audible-warning', 'status', 'standby-power']),
  );
  expect(checklistOf(straightProject({ type: 'footpath' })).map(({ id }) => id)).not.toContain(
    'interlocking',
  );
});

test('a requirement marked as not met fails', () => {
  const { findings } = checkProject(
    straightProject({ checklist: { lighting: { answer: 'not-met' }, status: { answer: 'met' } } }),
  );
  expect(findings.filter(({ rule }) => rule === 'checklist')).toMatchObject([
    { status: 'fail', item: 'lighting', clause: 'ORR 2011 2.28' },
  ]);
});
