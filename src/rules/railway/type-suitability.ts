import { verdictOf, worstFirst, type Verdict } from '../../findings/finding.ts';
import { capitalised, formatNumber, speed } from '../../findings/format.ts';
import { lessThan, within } from '../../findings/limits.ts';
import { layoutOf } from '../../site/layout/layout.ts';
import type { Site } from '../../site/site.ts';
import { crossingSpeed } from '../../site/traffic/strike-in.ts';
import { trafficOf } from '../../site/traffic/traffic.ts';
import { STANDARD_NAMES } from '../../standards/editions.ts';
import { SUITABILITY, type Condition, type SiteFigure } from '../../standards/suitability.ts';
import type { Outcome, Rule } from '../rule.ts';

const NAMES: Record<SiteFigure, string> = {
  trainSpeed: 'the train speed',
  tracks: 'the number of tracks',
  roadSpeed: 'the road speed',
  vehiclesPerDay: 'the daily road traffic',
  moment: 'the daily traffic moment',
  peakHourMoment: 'the peak hour traffic moment',
  effectiveMoment: 'the effective traffic moment',
  trainPedestrianValue: 'the train pedestrian value',
};

const UNITS: Partial<Record<SiteFigure, string>> = {
  trainSpeed: 'm/s',
  roadSpeed: 'm/s',
  tracks: 'tracks',
  vehiclesPerDay: 'vehicles/day',
};

const EQUIPMENT = { 'stop-light': 'miniature stop lights', telephone: 'telephones' };

const equipmentNames = (kinds: NonNullable<Condition['unless']>): string =>
  kinds.map((kind) => EQUIPMENT[kind]).join(' or ');

/** What is known of a figure. It is `partial` where a missing track speed could raise it. */
function figureOf(site: Site, figure: SiteFigure): { value?: number; partial?: boolean } {
  if (figure === 'tracks') return { value: site.tracks.length };
  if (figure === 'roadSpeed') return { value: site.road.speed };
  if (figure !== 'trainSpeed') return { value: trafficOf(site)[figure] };
  const speeds = site.tracks.flatMap((track) => crossingSpeed(site, track) ?? []);
  return {
    value: speeds.length > 0 ? Math.max(...speeds) : undefined,
    partial: speeds.length < site.tracks.length,
  };
}

interface Judged {
  status: Verdict;
  condition: Condition;
  value?: number;
  /** The figure and its limit, ready to print. */
  shown: string;
  limit: string;
}

const isSpeed = (figure: SiteFigure): boolean => figure === 'trainSpeed' || figure === 'roadSpeed';

function isLifted(site: Site, { unless }: Condition): boolean {
  return Boolean(
    unless?.some(
      (kind) =>
        new Set(layoutOf(site).posts.flatMap((post) => (post.kind === kind && post.side) || [])).size === 2,
    ),
  );
}

function judge(site: Site, condition: Condition): Judged {
  const { figure, max, strict, soft, ifKnown, unless } = condition;
  const { value, partial } = figureOf(site, figure);
  const print = (amount: number): string =>
    isSpeed(figure)
      ? speed(amount, site.standard, { max })
      : formatNumber(amount, Math.abs(amount - max) < 1 ? 3 : 0);
  const without = unless ? ` without ${equipmentNames(unless)}` : '';
  const limit = `${soft ? 'normally ' : ''}${strict ? 'less than' : 'at most'} ${print(max)}${without}`;
  const over = value !== undefined && !(strict ? lessThan(value, max) : within(value, { max }));
  const missing = (value === undefined || partial) && !ifKnown;
  let status: Verdict = missing ? 'incomplete' : 'pass';
  if (over && !(soft && missing) && !isLifted(site, condition)) status = soft ? 'review' : 'fail';
  return { status, condition, value, shown: value === undefined ? 'not given' : print(value), limit };
}

function reason({ status, condition, shown, limit }: Judged): string {
  const name = capitalised(NAMES[condition.figure]);
  return status === 'incomplete'
    ? `${name} is not known.`
    : `${name} is ${shown}; ${condition.soft ? '' : 'allowed '}${limit}.`;
}

function check(site: Site): Outcome[] {
  const { name } = site.traits;
  const type = `this type (${name.charAt(0).toLowerCase()}${name.slice(1)})`;
  const suitability = SUITABILITY[site.standard][site.type];
  if (!suitability) {
    const message = `The standard for ${STANDARD_NAMES[site.standard]} does not have ${type}.`;
    return [{ status: 'fail', message, cure: 'Choose another type.' }];
  }
  const judged = suitability.conditions.map((condition) => judge(site, condition));
  const status = verdictOf(judged);
  const unmet = judged.filter((each) => each.status !== 'pass').sort(worstFirst);
  const lead = {
    pass: `${capitalised(type)} suits the speeds, tracks and traffic given.`,
    fail: `${capitalised(type)} does not suit this site.`,
    review: `${capitalised(type)} is not normally used at such a site.`,
    incomplete: `Whether ${type} suits this site cannot be told.`,
  }[status];
  const [worst] = unmet;
  const unless = worst?.condition.unless;
  const remedy = unless ? `add ${equipmentNames(unless)} on both sides` : 'bring the site within its limits';
  const cure =
    status === 'incomplete' ? 'Give the missing speeds and traffic.' : `Choose another type, or ${remedy}.`;
  const unjudged = judged
    .filter(({ condition, value }) => condition.ifKnown && value === undefined)
    .map(({ condition, limit }) => ({
      label: capitalised(NAMES[condition.figure].slice(4)),
      value: `not given, and taken to be ${limit.replace('normally ', '')}`,
      path: ['traffic'],
    }));
  const figures = worst?.value !== undefined &&
    status !== 'incomplete' && {
      measured: worst.value,
      max: worst.condition.max,
      unit: UNITS[worst.condition.figure],
    };
  return [
    {
      status,
      ...figures,
      clause: worst?.condition.clause,
      message: [lead, ...new Set(unmet.map(reason)), ...(status === 'fail' ? [] : [suitability.note ?? ''])]
        .join(' ')
        .trim(),
      cure: worst && cure,
      assumptions: unjudged.length > 0 ? unjudged : undefined,
      working: {
        inputs: judged.map(({ condition, shown, limit }) => [
          capitalised(NAMES[condition.figure].slice(4)),
          `${shown} (${limit})`,
        ]),
        formula: 'each condition that the standard sets for this type',
      },
    },
  ];
}

export const typeSuitability: Rule = {
  id: 'type-suitability',
  title: 'Type suits the site',
  group: 'Railway side',
  summary:
    'The standard has the type, and train speed, number of tracks, road speed and traffic are within its conditions. A limit worded "normally" or "generally" gives review.',
  clauses: { gb: 'ORR 2011 table 1; NR/L2/XNG/001 appendix A', ie: 'RSC-G-006-B table 1' },
  check,
};
