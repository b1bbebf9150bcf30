import { endOf, type Element } from '../../../geometry/alignment/element.ts';
import type { ProfilePoint } from '../../../geometry/profile.ts';
import { advance, lineCrossing, lerp, type Point } from '../../../geometry/vector.ts';
import { formatNumber } from '../../findings/format.ts';
import { statedChainage } from '../../project/alignments.ts';
import { fingerprintOf, stampOf } from '../../project/fingerprint.ts';
import { VERSION } from '../../project/version.ts';
import type { Road, Site, Track } from '../../site/site.ts';
import { escapeMarkup } from '../svg/escape.ts';
import { FEATURE_CODE } from './facts.ts';
import { SPIRAL_TYPES } from './spirals.ts';

type Value = string | number | undefined;

const text = (value: string | number): string =>
  typeof value === 'number' ? formatNumber(value, 8) : escapeMarkup(value);

/** Content is lines of markup, or numbers. */
function tag(name: string, attributes: Record<string, Value>, content: string[] | number[] = []): string[] {
  const pairs = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : [` ${key}="${text(value)}"`],
  );
  const open = `<${name}${pairs.join('')}`;
  if (content.length === 0) return [`${open}/>`];
  if (typeof content[0] === 'number') return [`${open}>${content.map(text).join(' ')}</${name}>`];
  return [`${open}>`, ...content.map((line) => `  ${line}`), `</${name}>`];
}

const pointTags = (points: Record<string, Point>): string[] =>
  Object.entries(points).flatMap(([name, { x, y }]) => tag(name, {}, [y, x]));

const feature = (properties: [label: string, value: Value][]): string[] =>
  tag(
    'Feature',
    { code: FEATURE_CODE },
    properties.flatMap(([label, value]) => (value === undefined ? [] : tag('Property', { label, value }))),
  );

const rotation = (curvature: number): string => (curvature < 0 ? 'cw' : 'ccw');

function elementTag(element: Element, staStart: number): string[] {
  const { start: Start, heading, length } = element;
  const End = endOf(element);
  const curvatures =
    element.kind === 'transition'
      ? [element.startCurvature, element.endCurvature]
      : [element.kind === 'arc' ? element.curvature : 0];
  if (curvatures.every((curvature) => curvature === 0))
    return tag('Line', { staStart, length }, pointTags({ Start, End }));
  const rot = rotation(curvatures.find(Boolean)!);
  const [radiusStart, radiusEnd] = curvatures.map((curvature) =>
    curvature === 0 ? 'INF' : 1 / Math.abs(curvature),
  );
  if (element.kind !== 'transition') {
    const Center = advance(Start, heading, 0, 1 / curvatures[0]!);
    return tag(
      'Curve',
      { staStart, length, crvType: 'arc', rot, radius: radiusStart },
      pointTags({ Start, Center, End }),
    );
  }
  const ahead = advance(Start, heading, length);
  const [share = 0.5] = lineCrossing(Start, ahead, End, advance(End, End.heading, length)) ?? [];
  const attributes = {
    staStart,
    length,
    spiType: SPIRAL_TYPES[element.shape][0],
    rot,
    radiusStart,
    radiusEnd,
  };
  return tag('Spiral', attributes, pointTags({ Start, PI: lerp(Start, ahead, share), End }));
}

/** A LandXML spiral turns one way, so one that reverses is written as clothoids that each do. */
function oneWayPieces({ alignment }: Road | Track, index: number): [Element, number][] {
  const [element, from] = [alignment.elements[index]!, alignment.joints[index]!];
  if (element.kind !== 'transition' || element.startCurvature * element.endCurvature >= 0)
    return [[element, from]];
  const spans = alignment.spans.filter((span) => span.from >= from && span.to <= from + element.length);
  return spans.flatMap((span) => {
    const count = element.shape === 'clothoid' ? 1 : Math.ceil((span.to - span.from) / 2);
    const length = (span.to - span.from) / count;
    return Array.from({ length: count }, (_, i): [Element, number] => {
      const at = span.from + i * length;
      const [first, last] = [span.poseAt(at), span.poseAt(at + length)];
      const [startCurvature = 0, endCurvature = 0] = [first, last].map(({ curvature }) =>
        Math.abs(curvature) < 1e-10 ? 0 : curvature,
      );
      return [
        {
          kind: 'transition',
          shape: 'clothoid',
          start: first,
          heading: first.heading,
          length,
          startCurvature,
          endCurvature,
        },
        at,
      ];
    });
  });
}

function profilePointTag(
  { chainage, level, curveLength, radius }: ProfilePoint,
  i: number,
  all: readonly ProfilePoint[],
): string[] {
  if (curveLength) return tag('ParaCurve', { length: curveLength }, [chainage, level]);
  if (!radius) return tag('PVI', {}, [chainage, level]);
  const slope = (other: ProfilePoint): number =>
    Math.atan((other.level - level) / (other.chainage - chainage));
  return tag('CircCurve', { length: radius * Math.abs(slope(all[i + 1]!) - slope(all[i - 1]!)), radius }, [
    chainage,
    level,
  ]);
}

function cantTag({ spec: { cant }, alignment, name }: Track, gauge: number): string[] {
  if (!cant) return [];
  const stations =
    typeof cant === 'number'
      ? [alignment.start, alignment.end].map((chainage) => ({ chainage, cant }))
      : cant;
  const tags = stations.flatMap(({ chainage, cant: raised }) => {
    const turning = alignment.poseAt(chainage).curvature || raised;
    // Whole millimetres and their tenths: a table of smaller figures would be read as metres.
    const appliedCant = Math.abs(raised) > 0.0003 ? Math.abs(raised) * 1000 : 0;
    return tag('CantStation', {
      station: chainage,
      appliedCant,
      curvature: rotation(turning),
      adverse: String(turning * raised < 0),
    });
  });
  return tag('Cant', { name, gauge, rotationPoint: 'insideRail' }, tags);
}

function alignmentTag(route: Road | Track, rest: string[]): string[] {
  const { name, alignment, profile, spec } = route;
  const elements = alignment.elements.flatMap(({ length }, i) => (length > 0 ? oneWayPieces(route, i) : []));
  const equations = (spec.alignment.equations ?? []).flatMap(({ chainage, ahead, falling }, _, all) => {
    const staBack = statedChainage({ equations: all.filter((other) => other.chainage < chainage) }, chainage);
    return tag('StaEquation', {
      staInternal: chainage,
      staBack,
      staAhead: ahead,
      staIncrement: falling ? 'decreasing' : undefined,
    });
  });
  return tag('Alignment', { name, length: alignment.length, staStart: alignment.start }, [
    ...tag(
      'CoordGeom',
      {},
      elements.flatMap(([element, chainage]) => elementTag(element, chainage)),
    ),
    ...equations,
    ...(profile
      ? tag('Profile', { name }, tag('ProfAlign', { name }, profile.points.flatMap(profilePointTag)))
      : []),
    ...rest,
  ]);
}

function landXml(content: string[], when: Date): string {
  const [date, time] = when.toISOString().split(/[T.]/);
  const metric = {
    linearUnit: 'meter',
    areaUnit: 'squareMeter',
    volumeUnit: 'cubicMeter',
    temperatureUnit: 'celsius',
    pressureUnit: 'HPA',
  };
  const root = tag(
    'LandXML',
    { xmlns: 'http://www.landxml.org/schema/LandXML-1.2', version: '1.2', date, time },
    [
      ...tag('Units', {}, tag('Metric', metric)),
      ...tag('Application', { name: 'Levelcross', version: VERSION }),
      ...content,
    ],
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root.join('\n')}\n`;
}

/** The road and the tracks as LandXML 1.2, with their profiles, cant and chainage equations. */
export function writeLandXml(
  { project, road, tracks, gauge, standard }: Site,
  fingerprint = fingerprintOf(project),
  when = new Date(),
): string {
  const { name, type, source = {}, crs } = project;
  const epsgCode = /^EPSG:(\d+)$/i.exec(crs ?? '')?.[1];
  const siteFacts = feature([
    ...Object.entries({ name, type, standard, gauge: project.gauge }),
    ['approximate', source.approximate ? 'true' : undefined],
    ['credit', source.credit],
    ...(source.assumed ?? []).map((assumed): [string, string] => ['assumed', assumed]),
  ]);
  const { width, speed85, footways } = road.spec;
  const roadFacts = {
    role: 'road',
    width,
    speed: speed85,
    leftFootway: footways?.left,
    rightFootway: footways?.right,
  };
  const trackTag = (track: Track): string[] =>
    alignmentTag(track, [
      ...cantTag(track, gauge),
      ...feature(Object.entries({ role: 'track', speed: track.spec.speed })),
    ]);
  return landXml(
    [
      ...(epsgCode ? tag('CoordinateSystem', { epsgCode }) : []),
      ...tag('Project', { name: name ?? 'Level crossing', desc: stampOf(fingerprint) }, siteFacts),
      ...tag('Alignments', {}, [
        ...alignmentTag(road, feature(Object.entries(roadFacts))),
        ...tracks.flatMap(trackTag),
      ]),
    ],
    when,
  );
}
