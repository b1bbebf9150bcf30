import type { Alignment } from '../../../geometry/alignment/alignment.ts';
import { counted, metres } from '../../findings/format.ts';
import { specOfElement } from '../../project/alignments.ts';
import type { AlignmentSpec } from '../../project/schema/alignment.ts';
import { checkedAlignment, unlessFaulty } from '../import/check-line.ts';
import type { CentreLine, Layer, Notes } from '../import/imported.ts';
import { toPair } from '../import/paths.ts';
import { roleFromName } from '../import/roles.ts';
import { quoted, Tally, tidyName } from '../import/wording.ts';
import { childNamed, childrenNamed, type XmlElement } from '../xml/parse.ts';
import { readElements, type Context } from './elements.ts';
import { routeFacts } from './facts.ts';
import { fault, numberAt } from './values.ts';
import { designSpeed, readCant, readEquations, readProfile } from './vertical.ts';

export interface AlignmentContext extends Context {
  /** The name of the profile that the user chose. */
  profile?: string;
  notes: Notes;
}

export const profilesOf = (alignment: XmlElement): XmlElement[] =>
  childrenNamed(alignment, 'Profile').flatMap(({ children }) =>
    children.filter(({ name }) => name === 'ProfAlign' || name === 'ProfSurf'),
  );

export const profileName = ({ attributes, name }: XmlElement): string => tidyName(attributes.name) || name;

function chooseProfile(
  element: XmlElement,
  name: string,
  context: AlignmentContext,
  doubts: string[],
): CentreLine['profile'] {
  const all = profilesOf(element);
  const designs = all.filter((profile) => profile.name === 'ProfAlign');
  const asked = all.find((profile) => profileName(profile) === context.profile);
  const chosen = asked ?? designs[0];
  const others = all.filter((profile) => profile !== chosen).map(profileName);
  const { leftOut } = context.notes;
  if (others.length > 0)
    leftOut.push(`Of "${name}", the ${others.length > 1 ? 'profiles' : 'profile'} ${quoted(others)}.`);
  if (!chosen) return undefined;
  if (!asked && designs.length > 1)
    doubts.push(`of its ${designs.length} design profiles the first, "${profileName(chosen)}", was used`);
  const profile = unlessFaulty(`The profile of "${name}"`, leftOut, () => readProfile(chosen, context.units));
  if (!profile) doubts.push('its profile could not be read, so it has none');
  return profile;
}

function planOf(element: XmlElement, context: Context, doubts: string[]): AlignmentSpec {
  const geometry = childNamed(element, 'CoordGeom');
  if (!geometry) throw fault(element, 'has no CoordGeom', 'Export it with its lines and curves.');
  const start =
    numberAt(element, 'staStart') ?? (geometry.children[0] && numberAt(geometry.children[0], 'staStart'));
  const equations = readEquations(element, context.units);
  return {
    elements: readElements(geometry, context, doubts).map(specOfElement),
    ...(start ? { startChainage: start * context.units.plan } : {}),
    ...(equations && { equations }),
  };
}

function describe({ profile, cant, alignment: { equations } }: CentreLine, alignment: Alignment): string {
  const tally = new Tally();
  for (const { kind } of alignment.elements) tally.add(kind);
  const [from, to] = [profile?.[0]?.chainage ?? 0, profile?.at(-1)?.chainage ?? 0];
  const whole = from < alignment.start + 0.05 && to > alignment.end - 0.05;
  const levels = whole ? 'a profile' : `a profile from ${metres(from)} to ${metres(to)} only`;
  const parts = [
    ...tally.list(),
    profile ? levels : 'no levels',
    cant && 'cant',
    equations && counted(equations.length, 'chainage equation'),
  ];
  return `${metres(alignment.length)}: ${parts.filter(Boolean).join(', ')}`;
}

/** Throws an `InputError` if its plan cannot be built. A faulty profile or cant is only left out. */
export function readAlignment(element: XmlElement, name: string, context: AlignmentContext): Layer {
  const { units, notes } = context;
  const doubts: string[] = [];
  const spec = planOf(element, context, doubts);
  const alignment = checkedAlignment(spec);
  const profile = chooseProfile(element, name, context, doubts);
  if (spec.equations && (profile?.at(-1)?.chainage ?? -Infinity) > alignment.end + 1)
    doubts.push(
      'its profile runs past its end; its stations were taken as unbroken by the chainage equations',
    );
  const cantElement = childNamed(element, 'Cant');
  const cant =
    cantElement &&
    unlessFaulty(
      `The cant of "${name}"`,
      notes.leftOut,
      () => readCant(cantElement, alignment, units, doubts) ?? 0,
    );
  if (cantElement && cant === undefined) doubts.push('its cant could not be read, so it has none');
  const { role, ...facts } = routeFacts(element);
  const speed = facts.speed || !cantElement ? undefined : designSpeed(cantElement, units);
  const line: CentreLine = {
    name,
    length: alignment.length,
    alignment: spec,
    ...(profile && { profile }),
    ...(cant ? { cant } : {}),
    ...(speed && {
      speed,
      assumedOfTrack: [`The speed of "${name}", ${speed}, is the highest design speed in its cant table.`],
    }),
    ...facts,
    assumed: [
      ...doubts.slice(0, 10),
      ...(doubts.length > 10 ? [`there are ${doubts.length - 10} more such doubts`] : []),
    ].map((doubt) => `In "${name}", ${doubt}.`),
  };
  const holds = describe(line, alignment);
  const declared = (numberAt(element, 'length') ?? NaN) * units.plan;
  const misstated =
    Math.abs(declared - alignment.length) > 0.05 ? ` Its stated length, ${metres(declared)}, is wrong.` : '';
  notes.read.push(`Alignment "${name}", ${holds}.${misstated}`);
  const guess = roleFromName(`${name} ${tidyName(element.attributes.desc)}`.trim());
  const known = role ?? (cantElement && 'track');
  const tolerance = Math.max(0.005, alignment.length * 1e-6);
  return {
    name,
    holds,
    ...(known ? { role: known } : guess.role === 'obstacle' ? { role: 'backdrop' } : guess),
    isAlignment: true,
    centreLines: [line],
    lines: [alignment.tessellate({ tolerance }).map(toPair)],
    levels: [],
  };
}
