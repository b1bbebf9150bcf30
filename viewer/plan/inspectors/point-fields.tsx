// The fields of one point, which serve both the inspector and the element table.
import { Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { IntersectionPoint } from '../../../geometry/alignment/from-points.ts';
import { TRANSITION_SHAPES } from '../../../geometry/alignment/transition.ts';
import { advance, distance, headingOf } from '../../../geometry/vector.ts';
import { capitalised } from '../../../src/findings/format.ts';
import { edit, editOrThrow } from '../../state/document.ts';
import { IconButton } from '../../ui/Button.tsx';
import { NumberField, SelectField } from '../../ui/fields.tsx';
import { legDimensions, radiusDimension, type Dimension } from '../editing/dimensions.ts';
import { straightAfter } from '../editing/handles.ts';
import { addCorner, canLoseCorner, moveCorner, removeCorner, setCorners } from '../editing/reshape.ts';
import { isRoute, type Drawn, type Sheet } from '../editing/things.ts';
import { selectPoint } from '../sheet.ts';

export const SHAPE_OPTIONS = TRANSITION_SHAPES.map(
  (shape) => [shape, capitalised(shape.replaceAll('-', ' '))] as const,
);

export interface PointProps {
  sheet: Sheet;
  thing: Drawn;
  corners: readonly IntersectionPoint[];
  index: number;
}

export type PointField = 'easting' | 'northing' | 'radius' | 'transition' | 'shape' | 'length' | 'bearing';

/** In a table each label is hidden, and names its row. */
export function pointFields(
  { sheet, thing, corners, index }: PointProps,
  inTable = false,
): Partial<Record<PointField, ReactNode>> {
  const point = corners[index]!;
  const named = (label: string): { label: string; layout?: 'bare' } =>
    inTable ? { label: `${label} of point ${index + 1}`, layout: 'bare' } : { label };
  const coordinate = (label: string, axis: 'x' | 'y'): ReactNode => (
    <NumberField
      {...named(label)}
      value={point[axis]}
      onCommit={(value) =>
        editOrThrow('Move a point', moveCorner(sheet, thing, index, { ...point, [axis]: value }))
      }
    />
  );
  const typed = ({ label, edits }: Dimension, value: number): void =>
    editOrThrow(`Change ${label.toLowerCase()}`, edits(value));
  const dimension = (label: string, own: Dimension): ReactNode => (
    <NumberField
      {...named(label)}
      quantity={own.quantity}
      value={own.value}
      min={own.min}
      digits={own.quantity === 'angle' ? 4 : 3}
      onCommit={(value) => typed(own, value)}
    />
  );
  const change = (keys: Partial<IntersectionPoint>): void =>
    editOrThrow('Change transition', setCorners(sheet, thing, corners.with(index, { ...point, ...keys })));
  const leg =
    index < corners.length - 1 && thing.kind !== 'obstacle'
      ? legDimensions(sheet, thing, corners, index)
      : undefined;
  const radius =
    isRoute(thing) &&
    index > 0 &&
    index < corners.length - 1 &&
    radiusDimension(sheet, thing, corners, index);
  return {
    easting: coordinate('Easting', 'x'),
    northing: coordinate('Northing', 'y'),
    radius: radius && (
      <NumberField
        {...named('Radius')}
        value={point.radius}
        placeholder="none"
        min={0}
        onCommit={(value) => typed(radius, value)}
        onClear={() => typed(radius, 0)}
      />
    ),
    transition: radius && (
      <NumberField
        {...named('Transition')}
        value={point.transition}
        placeholder="none"
        min={0}
        disabled={!point.radius}
        onCommit={(transition) => change({ transition: transition || undefined })}
        onClear={() => change({ transition: undefined, transitionShape: undefined })}
      />
    ),
    shape: !!point.transition && (
      <SelectField
        {...named('Transition shape')}
        value={point.transitionShape ?? 'clothoid'}
        options={SHAPE_OPTIONS}
        onChange={(transitionShape) => change({ transitionShape })}
      />
    ),
    length: leg && dimension(inTable ? 'Length ahead' : 'Length to the next', leg[0]),
    bearing: leg && dimension(inTable ? 'Bearing ahead' : 'Bearing to the next', leg[1]),
  };
}

export function PointButtons({ sheet, thing, corners, index }: PointProps): ReactNode {
  const add = (): void => {
    const [before, last] = [corners.at(-2)!, corners.at(-1)!];
    const extending = index === corners.length - 1 && thing.kind !== 'obstacle';
    const at = extending
      ? advance(last, headingOf(before, last), distance(before, last) / 2)
      : straightAfter(corners, index).at(0.5);
    if (edit('Add a point', addCorner(sheet, thing, index + 1, at))) selectPoint(thing, index + 1);
  };
  const remove = (): void => {
    if (edit('Delete a point', removeCorner(sheet, thing, index))) selectPoint(thing, undefined);
  };
  return (
    <>
      <IconButton icon={Plus} label={`Add a point after point ${index + 1}`} onClick={add} />
      <IconButton
        icon={Trash2}
        label={`Delete point ${index + 1}`}
        disabled={!canLoseCorner(sheet, thing)}
        onClick={remove}
      />
    </>
  );
}
