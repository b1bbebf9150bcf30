import {
  Document,
  Logger,
  WebIO,
  type Accessor,
  type Material,
  type Mesh as GlbMesh,
  type Node,
} from '@gltf-transform/core';
import { rotationOf } from '../../model/mesh/placement.ts';
import { modelOf } from '../../model/model.ts';
import type { Finish, Piece, Placement } from '../../model/piece.ts';
import { stampOf } from '../../project/fingerprint.ts';
import type { Site } from '../../site/site.ts';

function placed(node: Node, placement?: Placement): Node {
  if (!placement) return node;
  const { at, scale = [1, 1, 1] } = placement;
  return node
    .setTranslation([...at])
    .setRotation(rotationOf(placement))
    .setScale([...scale]);
}

/** Makes each piece's node. A repeated part is stored once, and every one of its nodes refers to it. */
function nodeMaker(document: Document): (piece: Piece) => Node {
  const buffer = document.createBuffer();
  const materials = new Map<Finish, Material>();
  const materialOf = (finish: Finish): Material => {
    if (!materials.has(finish))
      materials.set(finish, document.createMaterial(finish).setMetallicFactor(0).setDoubleSided(true));
    return materials.get(finish)!;
  };
  const meshes = new Map<Piece['mesh'], GlbMesh>();
  const meshOf = ({ name, mesh, finish }: Piece): GlbMesh => {
    const store = (
      array: Float32Array<ArrayBuffer> | Uint32Array<ArrayBuffer>,
      type: 'VEC3' | 'SCALAR',
    ): Accessor => document.createAccessor(undefined, buffer).setType(type).setArray(array);
    const primitive = document
      .createPrimitive()
      .setAttribute('POSITION', store(mesh.positions, 'VEC3'))
      .setAttribute('NORMAL', store(mesh.normals, 'VEC3'))
      .setAttribute('COLOR_0', store(mesh.colours, 'VEC3'))
      .setIndices(store(mesh.indices, 'SCALAR'))
      .setMaterial(materialOf(finish));
    return document.createMesh(name).addPrimitive(primitive);
  };
  return (piece) => {
    if (!meshes.has(piece.mesh)) meshes.set(piece.mesh, meshOf(piece));
    const mesh = meshes.get(piece.mesh)!;
    const node = placed(document.createNode(piece.name), piece.placement);
    if (!piece.instances) return node.setMesh(mesh);
    for (const instance of piece.instances)
      node.addChild(placed(document.createNode(), instance).setMesh(mesh));
    return node;
  };
}

/**
 * The site as binary glTF, closed to the road. Units are metres from the crossing, with x east, y up and
 * z south as glTF requires. The scene's `extras` give the origin on the grid.
 */
export function writeGlb(site: Site, fingerprint: string): Promise<Uint8Array> {
  const document = new Document().setLogger(new Logger(Logger.Verbosity.SILENT));
  document.getRoot().getAsset().generator = stampOf(fingerprint);
  const name = site.project.name ?? 'Level crossing';
  const root = placed(document.createNode(name), { at: [0, 0, 0], roll: -Math.PI / 2 });
  const nodeOf = nodeMaker(document);
  for (const piece of modelOf(site)) if (piece.form !== 'tested') root.addChild(nodeOf(piece));
  const origin = { x: site.origin.x, y: site.origin.y, z: site.datum };
  document.getRoot().setDefaultScene(document.createScene(name).addChild(root).setExtras({ origin }));
  return new WebIO().writeBinary(document);
}
