import * as z from 'zod';
import { text } from './values.ts';

/** What a Level Crossing Order states about its site. */
export const PARTICULARS = [
  'crossing',
  'operator',
  'road',
  'stations',
  'gridReference',
  'trafficAuthority',
  'inForce',
  'revokes',
  'bilingualSigns',
  'carriagewayWidth',
  'footways',
  'barrierTip',
  'barrierExit',
  'barrierLamps',
  'pedestrianSignals',
  'audibleWarning',
  'stopLine',
  'edgeMarkings',
  'centreMarking',
  'yellowBox',
  'telephones',
  'trespassGuards',
  'tactilePaving',
  'signs',
  'loadGauge',
  'antiSkid',
  'layBy',
  'speedBoards',
  'stopBoards',
  'driverIndicators',
  'amberTime',
  'warningTime',
] as const;
export type ParticularId = (typeof PARTICULARS)[number];

/** What a submission states besides the geometry. */
export const submissionKeys = {
  submission: z
    .strictObject({
      reference: text.optional(),
      revision: text.optional(),
      date: text.optional(),
      preparedBy: text.optional(),
      checkedBy: text.optional(),
      description: text.optional(),
      /** The ground plan is at 1 to this. */
      groundScale: z.literal([50, 100]).optional(),
      /** Only what the user typed: the rest comes from the design. */
      particulars: z.partialRecord(z.enum(PARTICULARS), text).optional(),
    })
    .optional(),
};
