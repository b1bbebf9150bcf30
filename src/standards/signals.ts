import { cite } from './clause.ts';

// Lengths are metres.

export const SIGNAL_POSITION = {
  clauses: cite('2.278–2.282', '5.18.2.2–5.18.2.7'),
  primary: cite('2.278', '5.18.2.2'),
  beforeBarrier: { gb: 1, ie: 2 },
  duplicate: cite('2.279', '5.18.2.3'),
  stopLine: cite('2.280', '5.18.2.5'),
  levelWith: cite('2.282', '5.18.2.7'),
};

export const SIGNAL_CLEARANCE = {
  clauses: cite('2.283–2.287', '5.18.2.8–5.18.2.11'),
  edge: { clauses: cite('2.286', '5.18.1.3'), below: 5, min: 0.45 },
  lens: { clauses: cite('2.286', '5.18.2.10'), min: 0.81, max: 1.5 },
  overFootway: { clauses: cite('2.287', '5.18.2.11'), min: 2.1 },
  overRoad: { clauses: cite('2.283', '5.18.2.8'), min: 5.5 },
};

/** The board is that of RSC 5.18.2.1. The lens is in from its edge by 810 - 450 mm (ORR 2.286). */
export const SIGNAL_HEAD = { width: 1.32, height: 0.86, lensInset: 0.36 };

export const ROADSIDE = { clauses: cite('2.26', '5.18.1.2') };

/** "At" and "adjacent to" where users wait: within `reach` is our reading. */
export const USER_AIDS = { clauses: cite('2.155, 2.258, 2.265', '5.9.1.4, 5.16.5.1, 5.17.2.1'), reach: 3 };

export const DECISION_SIGN = { clauses: cite('2.155, 2.302', '5.9.1.4, 5.18.4.6') };
