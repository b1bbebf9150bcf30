import { useEffect, useMemo, type ReactElement } from 'react';
import { DoubleSide } from 'three';
import type { Aspect } from '../../src/model/aspect.ts';
import { ownerOf, type Piece } from '../../src/model/piece.ts';
import { perObject } from '../../src/project/cache.ts';
import { selectedKey, useWorkspace } from '../state/workspace.ts';
import { geometryOf, PieceMesh, poseOf } from './PieceMesh.tsx';

let pieces = 0;
const keyOf = perObject((_piece: Piece) => pieces++);

const openness = ({ swing }: Piece, aspect: Aspect): number =>
  swing ? aspect[swing.exit ? 'exit' : 'entrance'] : 0;

const isFurniture = (piece: Piece): boolean =>
  ownerOf(piece, 0)?.kind === 'equipment' && piece.finish === 'plain';

/** A wash of colour over some of a piece's triangles. */
function Highlight({
  piece,
  from,
  until,
  open,
}: {
  piece: Piece;
  from: number;
  until: number;
  open: number;
}): ReactElement {
  const geometry = useMemo(
    () => geometryOf({ ...piece.mesh, indices: piece.mesh.indices.subarray(from * 3, until * 3) }),
    [piece, from, until],
  );
  useEffect(() => () => geometry.dispose(), [geometry]);
  return (
    <mesh geometry={geometry} matrixAutoUpdate={false} matrix={poseOf(piece, open)}>
      <meshBasicMaterial
        color="#2f9bff"
        transparent
        opacity={0.42}
        depthWrite={false}
        side={DoubleSide}
        forceSinglePass
        polygonOffset
        polygonOffsetFactor={-1.5}
        polygonOffsetUnits={-8}
      />
    </mesh>
  );
}

interface Props {
  model: readonly Piece[];
  aspect: Aspect;
  asTested: boolean;
  /** The rules do not test views against the crossing's own fences, gates and signs, so they are seen through. */
  ghostEquipment: boolean;
}

/** The site, with whatever is selected picked out. */
export function Model({ model, aspect, asTested, ghostEquipment }: Props): ReactElement {
  const selection = useWorkspace((state) => state.selection);
  const selected = useMemo(() => {
    const keys = new Set(selection.map(selectedKey));
    // A selected obstacle shows the solid that was tested, whichever form is on show.
    const candidates = model.filter(
      ({ form, instances, finish }) => form !== 'likeness' && !instances && finish !== 'grass',
    );
    return candidates.flatMap((piece) =>
      (piece.owners ?? []).flatMap(({ subject, until }, i, owners) =>
        keys.has(selectedKey(subject)) ? { piece, from: owners[i - 1]?.until ?? 0, until } : [],
      ),
    );
  }, [model, selection]);
  return (
    <>
      {model
        .filter(({ form }) => form !== (asTested ? 'likeness' : 'tested'))
        .map((piece) => (
          <PieceMesh
            key={keyOf(piece)}
            piece={piece}
            open={openness(piece, aspect)}
            ghost={ghostEquipment && isFurniture(piece)}
            lit={!piece.circuit || aspect.lit.includes(piece.circuit)}
          />
        ))}
      {selected.map((part) => (
        <Highlight key={`${keyOf(part.piece)} ${part.from}`} {...part} open={openness(part.piece, aspect)} />
      ))}
    </>
  );
}
