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
  type MeshLambertMaterialParameters,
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

/** From the south-west. It is for legibility, and is not the sun of any date. */
export const TOWARDS_SUN = [-0.42, -0.62, 0.66] as const;

/** Shadows are looked up a little way out along the normal. A face has two sides, so that must be its sunny one. */
function sunlit(options: MeshLambertMaterialParameters = {}): Material {
  const material = new MeshLambertMaterial({ ...SOLID, ...options });
  material.onBeforeCompile = (shader) => {
    shader.vertexShader = shader.vertexShader.replace(
      '#include <shadowmap_vertex>',
      `if (dot(transformedNormal, mat3(viewMatrix) * vec3(${TOWARDS_SUN.join()})) < 0.0) transformedNormal *= -1.0;
      #include <shadowmap_vertex>`,
    );
  };
  return material;
}

/** The size of a grain in metres, and how much it changes the colour. */
type Grain = readonly [number, number];

/** Mottles a surface by its position, so that the meshes need no texture coordinates. `upright` uses its height too. */
function grained(grains: Grain[], upright = false): Material {
  const material = sunlit();
  const { onBeforeCompile } = material;
  const shade = grains
    .map(
      ([size, depth]) =>
        `(texture2D(noise, place / ${(size * GRAINS).toFixed(2)}).r - 0.5) * ${depth.toFixed(2)}`,
    )
    .join(' + ');
  material.customProgramCacheKey = () => `${shade} ${upright}`;
  material.onBeforeCompile = (shader, renderer) => {
    onBeforeCompile(shader, renderer);
    shader.uniforms.noise = { value: noise };
    shader.vertexShader = `varying vec2 place;\n${shader.vertexShader}`.replace(
      '#include <project_vertex>',
      `#include <project_vertex>
      vec4 placed = vec4(position, 1.0);
      #ifdef USE_INSTANCING
        placed = instanceMatrix * placed;
      #endif
      place = mat2(0.8, 0.6, -0.6, 0.8) * placed.xy${upright ? ' + placed.z * vec2(0.83, -0.61)' : ''};`,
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
  sunlit({ polygonOffset: true, polygonOffsetFactor: -layer / 2, polygonOffsetUnits: -2 * layer });

export const MATERIALS: Record<Finish, Material> = {
  plain: sunlit(),
  grass: grained([
    [0.05, 0.35],
    [0.6, 0.16],
    [9, 0.2],
  ]),
  stone: grained([
    [0.045, 1.2],
    [0.7, 0.15],
  ]),
  asphalt: grained([
    [0.015, 0.3],
    [2.5, 0.1],
  ]),
  leaves: grained(
    [
      [0.11, 1.1],
      [0.6, 0.5],
    ],
    true,
  ),
  panel: laidOver(1),
  paint: laidOver(2),
  lamp: new MeshBasicMaterial({ ...SOLID, fog: false }),
};

export const UNLIT_LAMP = sunlit({ color: '#4a4a4a' });

/** Hides nothing that is behind it. */
export const GHOST = sunlit({ transparent: true, opacity: 0.22, depthWrite: false, forceSinglePass: true });
