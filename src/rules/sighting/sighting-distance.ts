import { capitalised, metres, seconds, speed as speedText } from '../../findings/format.ts';
import { within } from '../../findings/limits.ts';
import { KMH, MPH } from '../../project/units.ts';
import { hasTelephones, lightsOf } from '../../site/sight/protection.ts';
import { decisionViews, measuredOnSite, type TrainView } from '../../site/sight/train-views.ts';
import { viewAlong } from '../../site/sight/view.ts';
import { warningTime } from '../../site/sight/warning-time.ts';
import type { Site } from '../../site/site.ts';
import type { Outcome, Rule } from '../rule.ts';
import { judgeViews, notProven, withCures, type Asked } from './judge-view.ts';
import { lineEvidence } from './view-evidence.ts';
import { assumedUsers } from './warning-time.ts';
import { whistlePosition, whistleWarns } from './whistle-board.ts';

/** The highest train speed for which a view gives the warning, rounded down to a whole mph or km/h (ORR 2.146). */
function supportedSpeed(site: Site, available: number): number {
  const unit = site.standard === 'gb' ? MPH : KMH;
  return Math.floor(available / warningTime(site, lightsOf(site)).seconds / unit + 1e-9) * unit;
}

function askedOf(site: Site, { route: track }: TrainView, available: number): Asked {
  return {
    formula:
      'Needed = train speed × warning time. The view runs along the track from the crossing to the first point hidden.',
    inputs: [
      ['Train speed', track.speed === undefined ? 'not given' : speedText(track.speed, site.standard)],
      ['Warning time', seconds(warningTime(site, lightsOf(site)).seconds)],
      ['Speed that the view supports', speedText(supportedSpeed(site, available), site.standard)],
    ],
    missing: [
      `${track.name} has no speed, so the distance needed is not known.`,
      `Give the speed of ${track.name}.`,
    ],
  };
}

function judgeOnSite(site: Site, view: TrainView, measured: number): Outcome {
  const { name, required, side, from, route } = view;
  const { formula, inputs, missing } = askedOf(site, view, measured);
  const status =
    required === undefined ? 'incomplete' : within(measured, { min: required }) ? 'pass' : 'fail';
  const { growth, standingTrain } = site.project.sighting ?? {};
  const whatIf = growth || standingTrain ? ' Growth and the standing train are not applied to it.' : '';
  const needed =
    required === undefined ? `. ${missing![0]}` : `; ${metres(required, { min: measured })} is needed.`;
  return {
    status,
    side,
    track: route.name,
    from,
    measured,
    min: required,
    unit: 'm',
    message: `${capitalised(name)}: a train is in view for ${metres(measured, { min: required })}, as measured on site${needed}${whatIf}`,
    cure: { incomplete: missing![1], fail: 'Clear the view and measure it again.', pass: undefined }[status],
    working: { formula, inputs: [...inputs, ['View', 'measured on site, in place of the one computed']] },
    evidence: [lineEvidence(site, view, measured, false)],
  };
}

/** What else warns the user where the view is short (ORR 2.145, 2.162). */
function otherWarning(site: Site, { route, from }: TrainView): string | undefined {
  if (lightsOf(site) !== 'none') return 'the lights';
  if (site.type === 'station' || site.type === 'barrow') return undefined;
  if (whistleWarns(site, route, from)) return 'the whistle board';
  return hasTelephones(site) ? 'the telephones' : undefined;
}

const OFF_PATH = ['The path is not drawn as far back as the eye.', 'Extend the path.'] as const;

function judge(site: Site, view: TrainView): Outcome {
  const onSite = measuredOnSite(site, view);
  const available = onSite ?? viewAlong(view).clear;
  const judged =
    onSite === undefined
      ? judgeViews(site, [view], askedOf(site, view, available))
      : judgeOnSite(site, view, onSite);
  const outcome = { ...judged, assumptions: [...(judged.assumptions ?? []), ...assumedUsers(site)] };
  if (outcome.status !== 'fail')
    return view.onRoad || onSite !== undefined ? outcome : notProven(outcome, ...OFF_PATH);
  const supported = supportedSpeed(site, available);
  const slower = supported > 0 && `Or limit trains to ${speedText(supported, site.standard)}.`;
  const other = otherWarning(site, view);
  if (other) {
    const message = `${outcome.message} Users must rely on ${other}: judge whether that is enough.`;
    return withCures({ ...outcome, status: 'review', message }, slower);
  }
  const whistle = whistlePosition(site, view.route);
  const warn =
    whistle === undefined
      ? 'Or provide lights.'
      : `Or provide lights, or a whistle board ${metres(whistle)} out.`;
  return withCures(outcome, slower, warn);
}

export const sightingDistance: Rule = {
  id: 'sighting-distance',
  title: 'Sighting distance',
  group: 'Sighting',
  summary:
    'From each decision point, a train on each track is in unbroken view for its speed times the warning time. A short view fails, or is for review where lights, telephones or a whistle board give the warning.',
  clauses: { gb: 'ORR 2011 2.142, 2.150, 2.160', ie: 'RSC-G-006-B 5.8.2.1, 5.9.2.1, 5.10.2.2' },
  check: (site) => decisionViews(site).map((view) => judge(site, view)),
};
