import {
  DataTexture,
  DoubleSide,
  LinearFilter,
  LinearMipmapLinearFilter,
  MeshBasicMaterial,
  MeshLambertMaterial,
  RedFormat,
  RepeatWrapping,
  type Material,
} from 'three';
import { scatter } from '../../src/model/mesh/colour.ts';
import type { Finish } from '../../src/model/piece.ts';

const GRAINS = 128;

const noise = new DataTexture(
  Uint8Array.from({ length: GRAINS ** 2 }, (_, i) => 255 * scatter(i % GRAINS, Math.floor(i / GRAINS))),
  GRAINS,
  GRAINS,
  RedFormat,
);
noise.wrapS = noise.wrapT = RepeatWrapping;
noise.magFilter = LinearFilter;
noise.minFilter = LinearMipmapLinearFilter;
noise.generateMipmaps = noise.needsUpdate = true;

const SOLID = { vertexColors: true, side: DoubleSide } as const;

/** The size of a grain in metres, and how much it changes the colour. */
type Grain = readonly [number, number];

/** Mottles a surface by its position, so that the meshes need no texture coordinates. */
function grained(...grains: Grain[]): Material {
  const material = new MeshLambertMaterial(SOLID);
  const shade = grains
    .map(
      ([size, depth]) =>
        `(texture2D(noise, place / ${(size * GRAINS).toFixed(2)}).r - 0.5) * ${depth.toFixed(2)}`,
    )
    .join(' + ');
  material.customProgramCacheKey = () => shade;
  material.onBeforeCompile = (shader) => {
    shader.uniforms.noise = { value: noise };
    shader.vertexShader = `varying vec2 place;\n${shader.vertexShader}`.replace(
      '#include <project_vertex>',
      `#include <project_vertex>
      vec4 placed = vec4(position, 1.0);
      #ifdef USE_INSTANCING
        placed = instanceMatrix * placed;
      #endif
      place = mat2(0.8, 0.6, -0.6, 0.8) * placed.xy + placed.z * vec2(0.83, -0.61);`,
    );
    shader.fragmentShader = `uniform sampler2D noise;\nvarying vec2 place;\n${shader.fragmentShader}`.replace(
      '#include <color_fragment>',
      `#include <color_fragment>\ndiffuseColor.rgb *= 1.0 + ${shade};`,
    );
  };
  return material;
}

/** Drawn nearer than it is, so that it never fights with the surface that it lies on. */
const laidOver = (layer: number): Material =>
  new MeshLambertMaterial({
    ...SOLID,
    polygonOffset: true,
    polygonOffsetFactor: -layer / 2,
    polygonOffsetUnits: -2 * layer,
  });

export const MATERIALS: Record<Finish, Material> = {
  plain: new MeshLambertMaterial(SOLID),
  grass: grained([0.09, 0.35], [0.9, 0.16], [11, 0.22]),
  stone: grained([0.05, 1.2], [0.7, 0.15]),
  asphalt: grained([0.025, 0.35], [2.5, 0.1]),
  leaves: grained([0.11, 1.1], [0.6, 0.5]),
  panel: laidOver(1),
  paint: laidOver(2),
  lamp: new MeshBasicMaterial({ ...SOLID, fog: false }),
};

export const UNLIT_LAMP = new MeshLambertMaterial({ ...SOLID, color: '#4a4a4a' });
