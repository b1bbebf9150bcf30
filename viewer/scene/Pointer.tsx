import { useThree } from '@react-three/fiber';
import { useEffect, type ReactElement } from 'react';
import { Raycaster, Vector2, type Camera, type Intersection, type Scene } from 'three';
import { ownerOf, type Piece, type Subject } from '../../src/model/piece.ts';
import { onPaving } from '../../src/model/underfoot.ts';
import { evenly } from '../../src/model/mesh/lines.ts';
import { placer } from '../../src/model/mesh/placement.ts';
import { roadEdges } from '../../src/model/stations.ts';
import { onRails } from '../../src/model/track.ts';
import type { Site } from '../../src/site/site.ts';
import { select, selectedKey, setCursor, useWorkspace } from '../state/workspace.ts';
import { Stroke } from './marks.tsx';

/** Pixels that a pointer may move and still have clicked. */
const CLICK_SLOP = 4;

function hitAt(
  event: PointerEvent,
  scene: Scene,
  camera: Camera,
  wanted: (piece: Piece) => boolean,
): (Intersection & { subject?: Subject }) | undefined {
  const { clientWidth, clientHeight } = event.target as HTMLElement;
  const ray = new Raycaster();
  ray.setFromCamera(
    new Vector2((2 * event.offsetX) / clientWidth - 1, 1 - (2 * event.offsetY) / clientHeight),
    camera,
  );
  const [hit] = ray.intersectObjects(
    scene.children.filter(({ userData }) => userData.piece && wanted(userData.piece)),
    false,
  );
  return hit && { ...hit, subject: ownerOf(hit.object.userData.piece, hit.instanceId ?? hit.faceIndex ?? 0) };
}

function choose(subject: Subject | undefined, adding: boolean): void {
  const { selection } = useWorkspace.getState();
  if (!adding) return select(subject ? [subject] : []);
  if (!subject) return;
  const others = selection.filter((item) => selectedKey(item) !== selectedKey(subject));
  select(others.length < selection.length ? others : [...selection, subject]);
}

const isRoute = ({ finish }: Piece): boolean => finish === 'asphalt' || finish === 'stone';

/** A click selects, and the chainage cursor follows the pointer along the road or a track. */
export function Pointer({ site }: { site: Site }): ReactElement | null {
  const { gl, scene, camera } = useThree();
  useEffect(() => {
    const listening = new AbortController();
    const on = (
      type: 'pointerdown' | 'pointerup' | 'pointermove' | 'pointerleave',
      act: (event: PointerEvent) => unknown,
    ): void => gl.domElement.addEventListener(type, act, { signal: listening.signal });
    let down: PointerEvent | undefined;
    on('pointerdown', (event) => (down = event));
    on('pointerup', (event) => {
      if (down && event.button === 0 && Math.hypot(event.x - down.x, event.y - down.y) < CLICK_SLOP)
        choose(hitAt(event, scene, camera, () => true)?.subject, event.shiftKey);
    });
    on('pointermove', (event) => {
      if (event.buttons) return;
      const hit = hitAt(event, scene, camera, isRoute);
      if (!hit) return setCursor(undefined);
      const track = hit.subject?.kind === 'track' ? hit.subject.index : undefined;
      const { alignment } = site.tracks[track ?? -1] ?? site.road;
      setCursor({
        chainage: alignment.project({ x: hit.point.x + site.origin.x, y: hit.point.y + site.origin.y })
          .chainage,
        track,
      });
    });
    on('pointerleave', () => setCursor(undefined));
    return () => listening.abort();
  }, [gl, scene, camera, site]);

  const cursor = useWorkspace((state) => state.cursor);
  if (!cursor) return null;
  const track = site.tracks[cursor.track ?? -1];
  const points = track
    ? [-1.6, 1.6].map((left) => placer(onRails(site, track, cursor.chainage))([0, left, 0.05]))
    : evenly(...roadEdges(site), 1).map((offset) =>
        onPaving(site, 0.05)(site.road.alignment.pointAt(cursor.chainage, offset)),
      );
  return <Stroke points={points} colour="#2f9bff" width={2.5} />;
}
