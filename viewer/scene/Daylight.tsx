import { useFrame } from '@react-three/fiber';
import { useEffect, useMemo, useRef, type ReactElement } from 'react';
import {
  BackSide,
  BufferAttribute,
  Color,
  SphereGeometry,
  Vector3,
  type DirectionalLight,
  type Mesh,
} from 'three';
import type { Theme } from '../../src/drawing/inks.ts';
import { TOWARDS_SUN } from './materials.ts';

/** Midday for the light theme and evening for the dark. */
const SKIES = {
  light: { zenith: '#7fb0e0', horizon: '#e3edf3', ambient: '#e6eeff', sun: '#fff3df', fill: 1.55, beam: 2.3 },
  dark: { zenith: '#141d2e', horizon: '#4a5568', ambient: '#b4c4ea', sun: '#ffe4c4', fill: 1.15, beam: 1.55 },
} as const;

const SHADOW_TEXELS = 2048;

function skyDome(horizon: string, zenith: string): SphereGeometry {
  const dome = new SphereGeometry(1, 16, 32).rotateX(Math.PI / 2);
  const heights = dome.getAttribute('position');
  const colours = Array.from({ length: heights.count }, (_, i) =>
    new Color(horizon)
      .lerp(new Color(zenith), Math.min(1, 2.2 * Math.max(0, heights.getZ(i))) ** 0.7)
      .toArray(),
  );
  return dome.setAttribute('color', new BufferAttribute(new Float32Array(colours.flat()), 3));
}

/** Sky, haze and sun. Shadows are cast on the ground that the camera is looking at. */
export function Daylight({ theme }: { theme: Theme }): ReactElement {
  const sky = SKIES[theme];
  const dome = useMemo(() => skyDome(sky.horizon, sky.zenith), [sky]);
  useEffect(() => () => dome.dispose(), [dome]);
  const [skyMesh, sun] = [useRef<Mesh>(null), useRef<DirectionalLight>(null)];

  useFrame(({ camera, scene }) => {
    if (!skyMesh.current || !sun.current) return;
    skyMesh.current.position.copy(camera.position);
    skyMesh.current.scale.setScalar(camera.far / 2);
    const { focus, span } = camera.userData as { focus?: Vector3; span?: number };
    if (!focus || !span) return;
    if (scene.fog && 'near' in scene.fog)
      Object.assign(scene.fog, { near: 150 + 2 * span, far: 2400 + 4 * span });
    // The size goes in steps and the middle in whole metres, so that shadows do not swim as the camera moves.
    const half = 2 ** Math.ceil(Math.log2(Math.min(500, Math.max(30, span * 1.2))));
    const { target, position, shadow } = sun.current;
    target.position
      .copy(focus)
      .divideScalar(half / 8)
      .round()
      .multiplyScalar(half / 8);
    target.updateMatrixWorld();
    position.copy(target.position).addScaledVector(new Vector3(...TOWARDS_SUN), 2 * half);
    Object.assign(shadow.camera, {
      left: -half,
      right: half,
      top: half,
      bottom: -half,
      near: 0,
      far: 4 * half,
    });
    shadow.camera.updateProjectionMatrix();
    shadow.normalBias = (3 * half) / SHADOW_TEXELS;
  });

  return (
    <>
      <fog attach="fog" args={[sky.horizon, 200, 2600]} />
      <mesh ref={skyMesh} geometry={dome} renderOrder={1} frustumCulled={false}>
        <meshBasicMaterial vertexColors side={BackSide} fog={false} depthWrite={false} />
      </mesh>
      <hemisphereLight args={[sky.ambient, '#9a9580', sky.fill]} position={[0, 0, 1]} />
      <directionalLight
        ref={sun}
        color={sky.sun}
        intensity={sky.beam}
        castShadow
        shadow-bias={-0.0003}
        shadow-mapSize={[SHADOW_TEXELS, SHADOW_TEXELS]}
      />
    </>
  );
}
