// The rows of the element table, in its three forms.
import { Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Alignment } from '../../../geometry/alignment/alignment.ts';
import { toDegrees } from '../../../geometry/angle.ts';
import type { ChainageStyle } from '../../../src/drawing/mileage.ts';
import { capitalised } from '../../../src/findings/format.ts';
import { bearingOfHeading, specOfElement } from '../../../src/project/alignments.ts';
import type { ElementSpec } from '../../../src/project/schema/alignment.ts';
import { editOrThrow } from '../../state/document.ts';
import { IconButton } from '../../ui/Button.tsx';
import { NumberField, SelectField } from '../../ui/fields.tsx';
import type { Quantity } from '../../ui/quantity.ts';
import { built, withElements } from '../editing/alignment-edits.ts';
import { bendOrNone, turnAt } from '../editing/bends.ts';
import { chainageText } from '../editing/chainage.ts';
import { setAlignment } from '../editing/reshape.ts';
import { cornersOf, isRoute, routeOf, type Drawn, type Sheet } from '../editing/things.ts';
import { PointButtons, pointFields, SHAPE_OPTIONS } from './point-fields.tsx';

export interface Rows {
  heads: string[];
  count: number;
  cells: (index: number) => ReactNode[];
}

export function pointRows(sheet: Sheet, thing: Drawn, units: ChainageStyle): Rows {
  const corners = cornersOf(sheet.draft, thing);
  const alignment = built(routeOf(sheet.draft, thing)?.alignment);
  const route = isRoute(thing);
  const leg = thing.kind === 'obstacle' ? [] : ['Length ahead', 'Bearing ahead'];
  const cells = (index: number): ReactNode[] => {
    const props = { sheet, thing, corners, index };
    const fields = pointFields(props, true);
    const turn = toDegrees(turnAt(corners, index));
    const start = bendOrNone(corners, index).elements[0]?.start ?? corners[index]!;
    const chainage = alignment && chainageText(sheet.draft, thing, alignment.project(start).chainage, units);
    const turning = Math.abs(turn) > 1e-4 && `${Math.abs(turn).toFixed(3)}° ${turn > 0 ? 'left' : 'right'}`;
    return [
      ...(route ? [chainage] : []),
      fields.easting,
      fields.northing,
      ...(route ? [fields.radius, fields.transition] : []),
      ...(leg.length > 0 ? [fields.length, fields.bearing] : []),
      ...(route ? [turning] : []),
      <PointButtons key="buttons" {...props} />,
    ];
  };
  const heads = route
    ? ['Curve starts', 'Easting', 'Northing', 'Radius', 'Transition', ...leg, 'Turn', '']
    : ['Easting', 'Northing', ...leg, ''];
  return { heads, count: corners.length, cells };
}

const ELEMENT_HEADS = [
  'Chainage',
  'Element',
  'Length',
  'Radius, + left',
  'End radius',
  'Easting',
  'Northing',
  'Bearing',
];

/** The elements that intersection points give. They are edited through the points. */
export function derivedRows(
  { draft }: Sheet,
  route: Drawn,
  alignment: Alignment,
  units: ChainageStyle,
): Rows {
  const cells = (index: number): ReactNode[] => {
    const element = specOfElement(alignment.elements[index]!);
    const radii =
      element.kind === 'transition'
        ? [element.startRadius ?? '∞', element.endRadius ?? '∞']
        : [element.kind === 'arc' ? element.radius : '', ''];
    const figures = [element.length, ...radii, element.start!.x, element.start!.y];
    return [
      chainageText(draft, route, alignment.joints[index]!, units),
      capitalised(element.kind === 'transition' ? (element.shape ?? 'clothoid') : element.kind),
      ...figures.map((figure) => (typeof figure === 'number' ? figure.toFixed(3) : figure)),
      `${element.bearing!.toFixed(4)}°`,
    ];
  };
  return { heads: ELEMENT_HEADS, count: alignment.elements.length, cells };
}

/** Metres: the radius that a new curve starts with. */
const FIRST_RADIUS = 1000;

const KINDS = [['line', 'Line'], ['arc', 'Arc'], ...SHAPE_OPTIONS] as const;

function asKind(element: ElementSpec, kind: (typeof KINDS)[number][0]): ElementSpec {
  const { start, bearing, length } = element;
  const placing = { ...(start && { start }), ...(bearing !== undefined && { bearing }), length };
  const radius =
    (element.kind === 'transition'
      ? (element.endRadius ?? element.startRadius)
      : element.kind === 'arc' && element.radius) || FIRST_RADIUS;
  if (kind === 'line') return { kind, ...placing };
  if (kind === 'arc') return { kind, ...placing, radius };
  return element.kind === 'transition'
    ? { ...element, shape: kind }
    : { kind: 'transition', ...placing, shape: kind, endRadius: radius };
}

/** For an alignment that lists its elements. When one changes, those after it follow on. */
export function listedRows(sheet: Sheet, route: Drawn, units: ChainageStyle): Rows {
  const spec = routeOf(sheet.draft, route)!.alignment;
  const [elements, alignment] = [spec.elements!, built(spec)];
  const cells = (index: number): ReactNode[] => {
    const [element, placed] = [elements[index]!, alignment?.elements[index]];
    const replace = (...others: ElementSpec[]): void =>
      editOrThrow('Change an element', setAlignment(sheet, route, withElements(spec, index, others)));
    const named = (label: string): { label: string; layout: 'bare' } => ({
      label: `${label} of element ${index + 1}`,
      layout: 'bare',
    });
    const field = (
      label: string,
      value: number | undefined,
      keys: (typed: number) => object,
      quantity?: Quantity,
    ): ReactNode => (
      <NumberField
        {...named(label)}
        value={value}
        quantity={quantity}
        digits={quantity ? 4 : 3}
        onCommit={(typed) => replace({ ...element, ...keys(typed) })}
      />
    );
    const endRadius = (label: string, key: 'startRadius' | 'endRadius'): ReactNode => {
      const set = (radius?: number): void => replace({ ...element, [key]: radius || undefined });
      return (
        element.kind === 'transition' && (
          <NumberField
            {...named(label)}
            value={element[key]}
            placeholder="straight"
            onCommit={set}
            onClear={set}
          />
        )
      );
    };
    const start = element.start ?? placed?.start;
    // Only the first element can start where it likes.
    const coordinate = (label: string, axis: 'x' | 'y'): ReactNode =>
      index === 0
        ? field(label, start?.[axis], (typed) => ({ start: { x: 0, y: 0, ...start, [axis]: typed } }))
        : start?.[axis].toFixed(3);
    return [
      alignment && chainageText(sheet.draft, route, alignment.joints[index]!, units),
      <SelectField
        key="kind"
        {...named('Kind')}
        value={element.kind === 'transition' ? (element.shape ?? 'clothoid') : element.kind}
        options={KINDS}
        onChange={(kind) => replace(asKind(element, kind))}
      />,
      field('Length', element.length, (length) => ({ length })),
      element.kind === 'arc'
        ? field('Radius', element.radius, (radius) => ({ radius }))
        : endRadius('Start radius', 'startRadius'),
      endRadius('End radius', 'endRadius'),
      coordinate('Easting', 'x'),
      coordinate('Northing', 'y'),
      field(
        'Bearing',
        element.bearing ?? (placed && bearingOfHeading(placed.heading)),
        (bearing) => ({ bearing }),
        'angle',
      ),
      <>
        <IconButton
          icon={Plus}
          label={`Add an element after element ${index + 1}`}
          onClick={() => replace(element, { kind: 'line', length: 20 })}
        />
        <IconButton
          icon={Trash2}
          label={`Delete element ${index + 1}`}
          disabled={elements.length === 1}
          onClick={() => replace()}
        />
      </>,
    ];
  };
  return { heads: [...ELEMENT_HEADS, ''], count: elements.length, cells };
}
