import { use, type ReactNode } from 'react';
import type { View } from '../../../src/drawing/shapes.ts';
import type { Picture } from '../../../src/project/schema/annotations.ts';
import { RasterNode } from '../../paint/nodes.tsx';
import { useDocument } from '../../state/document.ts';
import { pictureCorners, USUAL_OPACITY } from '../editing/pictures.ts';
import { imageOf } from './decode.ts';

function Traced({ picture, bytes, view }: { picture: Picture; bytes: Uint8Array; view: View }): ReactNode {
  const image = use(imageOf({ name: picture.file, bytes }));
  return (
    <RasterNode
      image={image}
      box={pictureCorners(picture.world, image)}
      view={view}
      opacity={picture.opacity ?? USUAL_OPACITY}
    />
  );
}

export default function PictureLayer({ view }: { view: View }): ReactNode {
  const [pictures, files] = [useDocument(({ draft }) => draft.pictures), useDocument((state) => state.files)];
  return pictures?.map(
    (picture, i) =>
      Object.hasOwn(files, picture.file) && (
        <Traced key={i} picture={picture} bytes={files[picture.file]!} view={view} />
      ),
  );
}
