import type { SignRole } from '../../project/schema/equipment-ids.ts';
import { cite, irish } from '../../standards/clause.ts';
import { rowForSpeed } from '../../standards/markings.ts';
import { DECISION_SIGN } from '../../standards/signals.ts';
import { SIGNS, WARNING_DISTANCES, type Diagram } from '../../standards/signs.ts';
import type { Approach } from './approach.ts';
import { STAND_IN_SPEED } from './centre-markings.ts';
import { HANDS, type Hand, type Post } from './equipment.ts';
import { electrificationOf } from './inputs.ts';
import { OFFERED, required, usual, type Placer, type Want } from './placer.ts';
import { standPost, type Stand } from './roadside.ts';
import type { Mount } from './signals.ts';

/** What the signs of one approach are placed from. */
export interface Signing {
  placer: Placer;
  approach: Approach;
  /** The setback at which users wait. */
  line: number;
  mounts: Record<Hand, Mount>;
  signalled: boolean;
  telephone: boolean;
  light?: Post;
}

/** Heights of the middle of a face. */
const HEIGHT = { sign: 2.7, plate: 2.05, underSignal: 1.8, low: 1.25, atEye: 1.6, cross: 3.6 };

type Place = Pick<Stand, 'setback' | 'height'> & Partial<Stand>;

function sign(
  { placer, approach }: Signing,
  hand: Hand,
  role: SignRole,
  diagram: Diagram,
  want: Want,
  place: Place,
): void {
  const { side, name } = approach;
  const { name: title, legend } = SIGNS[diagram] as { name: string; legend?: string };
  const slot = placer.slot(`sign.${side}.${hand}.${role}`, `${name} ${hand} ${title}`, want, side, hand);
  if (slot) standPost(placer, approach, slot, { kind: 'sign', diagram, legend, ...place });
}

/** The setback of a sign that stands this share of the way out to the advance warning. */
function outAt({ approach, line }: Signing, share: number): number {
  return (
    line + share * rowForSpeed(WARNING_DISTANCES, approach.crossing.road.speed ?? STAND_IN_SPEED).distance
  );
}

/** A plate goes wherever the user has moved the sign above it. */
function under({ placer, approach }: Signing, role: SignRole, setback: number): Place {
  const above = placer.layout.posts.find(({ id }) => id === `sign.${approach.side}.left.${role}`);
  return { setback: above?.values.setback ?? setback, offset: above?.values.offset, height: HEIGHT.plate };
}

function britishRoadSigns(signing: Signing): void {
  const { mounts, signalled, telephone } = signing;
  const { type, traits, crossing } = signing.placer.inputs;
  const unbarred = traits.closure === 'none';
  const automatic = type === 'ahb' || traits.locallyMonitored;
  const layouts = required(cite('2.292'));
  const far = outAt(signing, 1);
  sign(signing, 'left', 'warning', unbarred ? '771' : '770', layouts, { setback: far, height: HEIGHT.sign });
  if (signalled) sign(signing, 'left', 'warning-plate', '773', layouts, under(signing, 'warning', far));
  for (const hand of HANDS) {
    const on = (height: number): Place => ({ ...mounts[hand], height });
    const keepClear = automatic || unbarred ? required(cite('2.295')) : 'optional';
    sign(
      signing,
      hand,
      'keep-clear',
      '775',
      keepClear,
      on(type === 'open' ? HEIGHT.low : HEIGHT.underSignal),
    );
    if (unbarred) sign(signing, hand, 'cross', '774', layouts, on(type === 'open' ? HEIGHT.cross : 3.9));
    if (type !== 'open') continue;
    sign(
      signing,
      hand,
      'give-way',
      '602',
      hand === 'left' ? required(cite('2.318')) : OFFERED,
      on(HEIGHT.sign),
    );
    sign(signing, hand, 'open', '778', hand === 'left' ? layouts : OFFERED, on(HEIGHT.plate));
  }
  if (automatic && crossing.tracks.length > 1) {
    sign(signing, 'right', 'another-train', '777', required(cite('2.297')), {
      ...mounts.right,
      height: HEIGHT.low,
    });
    const nearRails = {
      setback: mounts.left.setback - 2,
      offset: mounts.left.offset + 1,
      height: HEIGHT.plate,
    };
    if (type === 'aocl') sign(signing, 'left', 'another-train', '776', required(cite('2.298')), nearRails);
  }
  if (traits.closure === 'half-barriers') {
    const [want, setback] = [required(cite('2.293')), outAt(signing, 1) + 25];
    sign(signing, 'left', 'phone-first', '784.1', want, { setback, height: HEIGHT.sign });
    sign(signing, 'left', 'park', '786', want, under(signing, 'phone-first', setback));
    sign(signing, 'right', 'park', '786', want, {
      setback: outAt(signing, 0.5),
      height: HEIGHT.sign,
      inward: true,
    });
  }
  const contact = (telephone ? usual : required)(cite('2.303'));
  const beside = { setback: mounts.left.setback + 2.5, height: HEIGHT.atEye };
  sign(signing, 'left', 'contact', '785.1', contact, beside);
}

function irishRoadSigns(signing: Signing): void {
  const { mounts, signalled, telephone } = signing;
  const { type, crossing } = signing.placer.inputs;
  const layouts = required(irish('5.18.4.1'));
  const far = outAt(signing, 1);
  const ahead = type === 'aoc' ? 'Fig 20' : type === 'mcg' || type === 'mcb' ? 'Fig 16' : 'Fig 17';
  sign(signing, 'left', 'warning', ahead, layouts, { setback: far, height: HEIGHT.sign });
  if (signalled)
    sign(signing, 'left', 'stop-on-red', 'Fig 14', layouts, { ...mounts.left, height: HEIGHT.underSignal });
  if (type === 'ahb' || type === 'aoc') {
    sign(signing, 'left', 'warning-plate', 'Fig 18', layouts, under(signing, 'warning', far));
    const near = { setback: outAt(signing, 0.5), height: HEIGHT.sign };
    sign(signing, 'left', 'phone-first', 'Fig 22', required(irish('5.18.4.3')), near);
    const onDuplicate = { ...mounts.right, height: HEIGHT.underSignal, width: 0.54 };
    if (crossing.tracks.length > 1)
      sign(signing, 'right', 'another-train', 'Fig 21', required(irish('5.18.4.4')), onDuplicate);
  }
  const beside = { setback: mounts.left.setback + 2.5, height: HEIGHT.atEye };
  sign(signing, 'left', 'contact', telephone ? 'Fig 13' : 'Fig 12', OFFERED, beside);
}

/** At the decision point of a crossing whose users look for trains themselves. */
function userSigns(signing: Signing): void {
  const { mounts, light, telephone } = signing;
  const { standard, type, decision } = signing.placer.inputs;
  const [british, vehicles] = [standard === 'gb', type === 'uwc'];
  const { clearance } = decision!;
  const at = (hand: Hand, height: number): Place => ({
    ...mounts[hand],
    height,
    clearance: Math.max(clearance, signing.placer.inputs.structureGauge),
  });
  const looking = british ? 'stop-look-listen' : vehicles ? 'Fig 27' : 'Fig 24';
  const phoning = telephone && vehicles ? { legend: 'Stop Always telephone before crossing' } : {};
  const want = required(DECISION_SIGN.clauses);
  sign(signing, 'left', 'instructions', looking, want, { ...at('left', HEIGHT.plate), ...phoning });
  if (light) {
    const redGreen = british ? (vehicles ? '109' : '114') : vehicles ? 'Fig 32' : 'Fig 36';
    const diagram = light.values.white ? 'cross-when-lit' : redGreen;
    sign(
      signing,
      'left',
      'lights',
      diagram,
      required(cite('2.167, 2.269, 2.270', '5.10.2.2, 5.17.4')),
      at('left', 1.4),
    );
  }
  if (vehicles && !british)
    sign(signing, 'right', 'shut-gates', 'Fig 25', OFFERED, at('right', HEIGHT.plate));
  const contact = british ? required(cite('2.303')) : OFFERED;
  sign(signing, 'right', 'contact', british ? '785.1' : 'Fig 13', contact, at('right', 1.4));
}

function hazardSigns(signing: Signing): void {
  const { standard, traits, crossing, grounding } = signing.placer.inputs;
  const british = standard === 'gb';
  const has = (kind: string): boolean => crossing.tracks.some((track) => electrificationOf(track) === kind);
  const onPost = {
    ...signing.mounts.right,
    setback: signing.mounts.right.setback + 0.8,
    height: HEIGHT.plate,
  };
  if (has('overhead')) {
    const want = required(cite('2.305', '5.18.5.1'));
    const ahead = { setback: outAt(signing, 0.75), height: HEIGHT.sign };
    if (traits.way === 'road') sign(signing, 'left', 'electric', british ? '779' : 'TSM 6.36', want, ahead);
    else
      sign(signing, 'left', 'electric', 'live-wires', want, { ...signing.mounts.left, height: HEIGHT.sign });
  }
  if (has('third-rail')) sign(signing, 'right', 'electric', 'live-rail', required(cite('2.311')), onPost);
  if (traits.way === 'path') return;
  // Whether this sign may go is for the rule on grounding to say.
  const setback = traits.way === 'road' ? outAt(signing, 0.3) : signing.line + 15;
  sign(signing, 'left', 'grounding', british ? '782' : 'TSM 6.46', grounding ? OFFERED : 'optional', {
    setback,
    height: HEIGHT.sign,
  });
  if (!signing.placer.layout.posts.some(({ id }) => id === `sign.${signing.approach.side}.left.grounding`))
    return;
  const plate = signing.telephone ? (british ? '783' : 'Fig 11') : british ? '785.1' : 'Fig 12';
  sign(
    signing,
    'left',
    'grounding-plate',
    plate,
    required(cite('2.313', '5.18.6.2')),
    under(signing, 'grounding', setback),
  );
}

export function placeSigns(signing: Signing): void {
  const { standard, traits } = signing.placer.inputs;
  if (traits.userDecides) userSigns(signing);
  else if (standard === 'gb') britishRoadSigns(signing);
  else irishRoadSigns(signing);
  hazardSigns(signing);
}
