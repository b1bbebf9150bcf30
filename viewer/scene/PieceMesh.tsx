import { useFrame } from '@react-three/fiber';
import { memo, useEffect, useMemo, type ReactElement } from 'react';
import { BufferAttribute, BufferGeometry, InstancedMesh, Matrix4, Mesh, Quaternion, Vector3 } from 'three';
import { rotationOf } from '../../src/model/mesh/placement.ts';
import type { Piece, Placement } from '../../src/model/piece.ts';
import { GHOST, MATERIALS, UNLIT_LAMP } from './materials.ts';
import { useScene } from './state.ts';

export function geometryOf({ positions, normals, colours, indices }: Piece['mesh']): BufferGeometry {
  return new BufferGeometry()
    .setAttribute('position', new BufferAttribute(positions, 3))
    .setAttribute('normal', new BufferAttribute(normals, 3))
    .setAttribute('color', new BufferAttribute(colours, 3))
    .setIndex(new BufferAttribute(indices, 1));
}

const matrixOf = (placement: Placement): Matrix4 =>
  new Matrix4().compose(
    new Vector3(...placement.at),
    new Quaternion(...rotationOf(placement)),
    new Vector3(...(placement.scale ?? [1, 1, 1])),
  );

/** Where a piece stands when it is that far open, from 0 to 1. */
export function poseOf({ placement = { at: [0, 0, 0] }, swing, folds }: Piece, open: number): Matrix4 {
  if (!swing) return matrixOf(placement);
  return matrixOf({
    ...placement,
    heading: (placement.heading ?? 0) + swing.heading * open,
    pitch: swing.pitch * open,
    scale: [1, 1, folds ? Math.cos(swing.pitch * open) : 1],
  });
}

function objectOf(geometry: BufferGeometry, instances?: readonly Placement[]): Mesh {
  if (!instances) return new Mesh(geometry);
  const object = new InstancedMesh(geometry, undefined, instances.length);
  instances.forEach((instance, i) => object.setMatrixAt(i, matrixOf(instance)));
  object.computeBoundingSphere();
  return object;
}

interface Props {
  piece: Piece;
  open?: number;
  lit?: boolean;
  ghost?: boolean;
}

export const PieceMesh = memo(function PieceMesh({
  piece,
  open = 0,
  lit = true,
  ghost,
}: Props): ReactElement {
  const { mesh, instances, finish, range } = piece;
  const geometry = useMemo(() => geometryOf(mesh), [mesh]);
  const object = useMemo(() => objectOf(geometry, instances), [geometry, instances]);
  useEffect(() => () => geometry.dispose(), [geometry]);
  useEffect(() => () => void (object instanceof InstancedMesh && object.dispose()), [object]);
  useFrame(({ camera }) => {
    const bounds = range && object instanceof InstancedMesh && object.boundingSphere;
    if (bounds)
      object.layers.set(
        bounds.distanceToPoint(camera.position) < range * useScene.getState().magnification ? 0 : 1,
      );
  });
  return (
    <primitive
      object={object}
      material={ghost ? GHOST : lit ? MATERIALS[finish] : UNLIT_LAMP}
      matrixAutoUpdate={false}
      matrix={poseOf(piece, open)}
      castShadow={(finish === 'plain' || finish === 'leaves') && !range}
      receiveShadow={finish !== 'lamp'}
      userData={{ piece }}
    />
  );
});
