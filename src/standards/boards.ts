import { cite, irish } from './clause.ts';

// Lengths are metres along the track.

export const RAIL_BOARDS = {
  clauses: {
    ...irish('5.2.3.2, 5.11.3'),
    gb: 'ORR 2011 2.41, 2.107, 2.108, 2.139; RIS-0792-CCS 2.6.2, 2.6.9, A.3, A.4',
  },
  stop: { clauses: cite('2.108, 2.128', '5.11.3.5'), min: 50 },
  /** "Not normally less", where staff work the crossing. */
  staffStop: { clauses: cite('2.41, 2.57', '5.11.3.5'), min: 50 },
  openStop: { clauses: cite('2.139'), min: 25 },
  /** "Approximately": `about` either way is our reading. */
  indicator: { clauses: { ...irish('5.11.1.2'), gb: 'RIS-0792-CCS 2.6.2' }, usual: 5, about: 2 },
  speed: { clauses: cite('2.106, 2.126, 2.137', '5.11.3.3'), max: 600 },
  warning: {
    clauses: { ...irish('5.11.3.4'), gb: 'ORR 2011 2.107; RIS-0792-CCS 2.6.9' },
    sameSpeed: 100,
  },
  protecting: { clauses: { ...irish('5.2.3.2'), gb: 'RIS-0792-CCS A.3, A.4' }, min: 50, max: 600 },
  strikeIn: { clauses: cite('2.77, 2.94, 2.117, 2.271', '5.6.2, 5.17.5.1') },
};
