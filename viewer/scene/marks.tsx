import { Line } from '@react-three/drei/core/Line.js';
import { useFrame } from '@react-three/fiber';
import { useCallback, useEffect, useMemo, useRef, type ReactElement } from 'react';
import { CanvasTexture, LinearFilter, SRGBColorSpace, Vector3, type Sprite } from 'three';
import { boxesOverlap, type Box } from '../../geometry/box.ts';
import { FONT_FAMILY, oneLine, shortened, textWidth } from '../../src/drawing/text.ts';
import type { Status } from '../../src/findings/finding.ts';
import type { Vec } from '../../src/model/piece.ts';

// Marks keep their size on screen, and labels never overlap. They are drawn in the canvas, so that a saved picture has them.

/** Brighter than the inks of the plan, to stand out on grass and asphalt. */
export const STATUS_COLOURS: Record<Status, string> = {
  fail: '#ff3b2e',
  incomplete: '#b18cff',
  review: '#ffb625',
  pass: '#19e68c',
  info: '#ffffff',
};

interface StrokeProps {
  points: readonly Vec[];
  colour: string;
  /** Pixels. */
  width?: number;
  /** Shows faintly through whatever is in front. */
  through?: boolean;
}

export function Stroke({ points, colour, width = 2, through }: StrokeProps): ReactElement | null {
  if (points.length < 2) return null;
  const line = { points: points as [number, number, number][], color: colour, lineWidth: width };
  return (
    <>
      <Line {...line} renderOrder={2} />
      {through && <Line {...line} transparent opacity={0.4} depthTest={false} depthWrite={false} />}
    </>
  );
}

interface BadgeProps {
  at: Vec;
  /** In pixels, as `paint` draws. It is painted again whenever `paint` changes. */
  width: number;
  height: number;
  paint: (pen: CanvasRenderingContext2D) => void;
  /** Pixels by which its middle is above `at`. */
  raised?: number;
  /** Hidden by whatever is in front of it. */
  solid?: boolean;
  /** With a rank, it gives way on the screen to any other whose rank is as low. Ranks are from 0 to 0.9. */
  rank?: number;
}

const SHARPNESS = 2;
/** Pixels: the height of a label's plate. */
const PLATE = 22;

let claimed = { frame: -1, boxes: [] as Box[] };

/** Takes a part of the screen for this frame, if it is still free. */
function claim(frame: number, box: Box): boolean {
  if (claimed.frame !== frame) claimed = { frame, boxes: [] };
  if (claimed.boxes.some((other) => boxesOverlap(other, box))) return false;
  claimed.boxes.push(box);
  return true;
}

function Badge({ at, width, height, paint, raised = 0, solid = false, rank }: BadgeProps): ReactElement {
  const sprite = useRef<Sprite>(null);
  const texture = useMemo(() => {
    const canvas = Object.assign(document.createElement('canvas'), {
      width: width * SHARPNESS,
      height: height * SHARPNESS,
    });
    const pen = canvas.getContext('2d')!;
    pen.scale(SHARPNESS, SHARPNESS);
    paint(pen);
    return Object.assign(new CanvasTexture(canvas), {
      colorSpace: SRGBColorSpace,
      generateMipmaps: false,
      minFilter: LinearFilter,
    });
  }, [width, height, paint]);
  useEffect(() => () => texture.dispose(), [texture]);
  useFrame(
    ({ camera, size, gl }) => {
      const pixel = 2 / camera.projectionMatrix.elements[5]! / size.height;
      if (!sprite.current) return;
      sprite.current.scale.set(width * pixel, height * pixel, 1);
      if (rank === undefined) return;
      const { x, y } = new Vector3(...at).project(camera);
      const [middle, top] = [(x * size.width) / 2, (y * size.height) / 2 + height];
      sprite.current.visible = claim(gl.info.render.frame, {
        minX: middle - width / 2,
        maxX: middle + width / 2,
        minY: top - PLATE,
        maxY: top,
      });
      // Negative priorities run in order, after the camera's, and leave the rendering to the canvas.
    },
    (rank ?? 0) - 0.95,
  );
  return (
    <sprite
      ref={sprite}
      position={at}
      center={[0.5, 0.5 - raised / height]}
      renderOrder={solid ? 3 : 4}
      frustumCulled={false}
    >
      <spriteMaterial
        map={texture}
        sizeAttenuation={false}
        depthTest={solid}
        depthWrite={false}
        fog={false}
      />
    </sprite>
  );
}

const TEXT_SIZE = 12;

/** Words on a leader above a point. A higher `tier` has a longer leader, to clear its neighbours. A `minor` one gives way first. */
export function Label({
  at,
  text,
  colour,
  tier = 0,
  minor,
}: {
  at: Vec;
  text: string;
  colour: string;
  tier?: number;
  minor?: boolean;
}): ReactElement {
  const words = shortened(oneLine(text), 320, TEXT_SIZE, true);
  const [width, height] = [Math.ceil(textWidth(words, TEXT_SIZE, true)) + 16, 38 + 26 * tier];
  const paint = useCallback(
    (pen: CanvasRenderingContext2D) => {
      Object.assign(pen, { fillStyle: '#1f252b', strokeStyle: colour, lineWidth: 1.5 });
      pen.roundRect(1, 1, width - 2, 20, 4);
      pen.fill();
      pen.moveTo(width / 2, 21);
      pen.lineTo(width / 2, height);
      pen.stroke();
      Object.assign(pen, {
        fillStyle: '#ffffff',
        font: `bold ${TEXT_SIZE}px ${FONT_FAMILY}`,
        textAlign: 'center',
      });
      pen.fillText(words, width / 2, 15.5);
    },
    [words, colour, width, height],
  );
  return (
    <Badge at={at} width={width} height={height} paint={paint} raised={height / 2} rank={minor ? 0.5 : 0} />
  );
}

/** Found nowhere else in the scene. */
const TARGET_COLOUR = '#ff00ff';

function paintSpot(pen: CanvasRenderingContext2D): void {
  pen.fillStyle = TARGET_COLOUR;
  pen.arc(4, 4, 4, 0, 2 * Math.PI);
  pen.fill();
}

function paintRing(pen: CanvasRenderingContext2D): void {
  pen.arc(14, 14, 11, 0, 2 * Math.PI);
  Object.assign(pen, { strokeStyle: '#1f252b', lineWidth: 3.5 }).stroke();
  Object.assign(pen, { strokeStyle: '#ffffff', lineWidth: 1.5 }).stroke();
}

/** Shows where something is, whatever is in front of it. */
export const Ring = ({ at }: { at: Vec }): ReactElement => (
  <Badge at={at} width={28} height={28} paint={paintRing} />
);

/** A ring, with a spot in it that shows only if nothing is in the way. */
export function Target({ at }: { at: Vec }): ReactElement {
  return (
    <>
      <Badge at={at} width={8} height={8} paint={paintSpot} solid />
      <Ring at={at} />
    </>
  );
}
