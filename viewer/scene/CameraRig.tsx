import { useFrame, useThree } from '@react-three/fiber';
import { useEffect, useLayoutEffect, useMemo, useRef } from 'react';
import { Vector3, type PerspectiveCamera } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { toDegrees, toRadians } from '../../geometry/angle.ts';
import type { Point3 } from '../../geometry/vector.ts';
import { toLocal } from '../../src/model/piece.ts';
import type { Site } from '../../src/site/site.ts';
import { FIELD_OF_VIEW, orbitPose } from './camera-pose.ts';
import { magnify, moveCamera, useScene } from './state.ts';

/** An eye looks about by orbiting a point this near, so that it stays where it is. */
const EYE_PIVOT = 1e-4;

const ORBITING = {
  enablePan: true,
  enableZoom: true,
  minDistance: 1.5,
  maxDistance: 3000,
  maxPolarAngle: toRadians(89),
  rotateSpeed: 0.7,
};
const LOOKING = { enablePan: false, enableZoom: false, minDistance: 0, maxPolarAngle: Math.PI };

const ARROWS: Record<string, readonly [number, number]> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const ZOOMS: Record<string, number> = { '+': 1.25, '=': 1.25, '-': 0.8 };

function onKey(controls: OrbitControls, event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const [arrow, zoom] = [ARROWS[event.key], ZOOMS[event.key]];
  const turn = controls.enablePan ? 0.12 : -0.08 / useScene.getState().magnification;
  if (arrow && event.shiftKey && controls.enablePan) controls.pan(arrow[0] * 40, arrow[1] * 40);
  else if (arrow) {
    controls.rotateLeft(arrow[0] * turn);
    controls.rotateUp((arrow[1] * turn) / 2);
  } else if (zoom && controls.enableZoom) controls.dollyIn(1 / zoom);
  else if (zoom) magnify(zoom);
  else if (event.key === 'Home') moveCamera({ kind: 'overview' });
  else return;
  event.preventDefault();
}

function useControls(): OrbitControls {
  const { camera, gl, invalidate } = useThree();
  const controls = useMemo(
    () => Object.assign(new OrbitControls(camera), { screenSpacePanning: false, zoomToCursor: true }),
    [camera],
  );
  useEffect(() => {
    const canvas = gl.domElement;
    const listening = new AbortController();
    const { signal } = listening;
    const redraw = (): void => invalidate();
    controls.connect(canvas);
    controls.addEventListener('change', redraw);
    canvas.addEventListener('keydown', (event) => onKey(controls, event), { signal });
    canvas.addEventListener(
      'wheel',
      ({ deltaY }) => controls.enableZoom || magnify(deltaY < 0 ? 1.25 : 0.8),
      { signal, passive: true },
    );
    return () => {
      listening.abort();
      controls.removeEventListener('change', redraw);
      controls.disconnect();
    };
  }, [controls, gl, invalidate]);
  return controls;
}

interface Props {
  site: Site;
  /** For an eye view. */
  eye?: Point3;
  look?: Point3;
}

/** Orbits the model, or stands at an eye and looks about. */
export function CameraRig({ site, eye, look }: Props): null {
  const controls = useControls();
  const camera = useThree((state) => state.camera) as PerspectiveCamera;
  const invalidate = useThree((state) => state.invalidate);
  const shot = useScene((state) => state.shot);
  const magnification = useScene((state) => state.magnification);
  // An edit must not send the camera back, so only a new shot or a moved eye counts.
  const sent = useRef<{ shot: unknown; sight: string }>(undefined);

  useLayoutEffect(() => {
    const ends = eye && look && [eye, look].map((point) => new Vector3(...toLocal(site, point, point.z)));
    const sight = JSON.stringify(ends ?? null);
    Object.assign(controls, ends ? { ...LOOKING, rotateSpeed: -0.12 / magnification } : ORBITING);
    invalidate();
    if (sent.current?.shot === shot && sent.current.sight === sight) return;
    sent.current = { shot, sight };
    const { position, target } = ends
      ? { position: ends[0]!, target: ends[1]!.sub(ends[0]!).setLength(EYE_PIVOT).add(ends[0]!) }
      : orbitPose(site, shot);
    camera.position.copy(position);
    controls.target.copy(target);
    controls.update();
    // A click may come before the next frame.
    camera.updateMatrixWorld();
  }, [site, eye, look, shot, magnification, camera, controls, invalidate]);

  useFrame(() => {
    const span = eye ? 35 : controls.getDistance();
    const half = Math.tan(toRadians(FIELD_OF_VIEW / 2)) / Math.min(1, camera.aspect) / magnification;
    // Depth is as fine as the near plane is far, so that plane keeps back as far as it can.
    const near = eye ? 0.3 : Math.max(0.2, span / 40);
    Object.assign(camera, {
      fov: 2 * toDegrees(Math.atan(half)),
      near,
      far: 12_000,
    }).updateProjectionMatrix();
    camera.updateMatrixWorld();
    const focus = eye
      ? camera.getWorldDirection(new Vector3()).multiplyScalar(span).add(camera.position)
      : controls.target;
    Object.assign(camera.userData, { focus, span });
  }, -1);
  return null;
}
