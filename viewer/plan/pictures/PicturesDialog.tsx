import { ImagePlus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatNumber } from '../../../src/findings/format.ts';
import { attempt } from '../../app/actions.ts';
import { edit, editOrThrow, useDocument } from '../../state/document.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { NumberField } from '../../ui/fields.tsx';
import { pickFiles } from '../../ui/files.ts';
import { Notice } from '../../ui/Status.tsx';
import { USUAL_OPACITY } from '../editing/pictures.ts';
import { PICTURE_FILES } from './extensions.ts';
import { openPictures, placeByTwoPoints } from './open.ts';

async function choose(): Promise<void> {
  const files = await pickFiles({
    accept: PICTURE_FILES.map((extension) => `.${extension}`).join(),
    multiple: true,
  });
  if (files.length > 0) await openPictures(files);
}

export default function PicturesDialog(): ReactNode {
  const [pictures = [], files] = [
    useDocument(({ draft }) => draft.pictures),
    useDocument((state) => state.files),
  ];
  const footer = (
    <Button variant="primary" icon={ImagePlus} onClick={() => void attempt(choose)}>
      Add a picture…
    </Button>
  );
  return (
    <Dialog title="Trace over a picture" footer={footer}>
      <p className="muted">
        A PNG, JPEG or WebP of a map, a scanned drawing or an aerial photograph. Choose its world file with
        it, or place it afterwards by two points whose positions you know.
      </p>
      {pictures.map(({ file, world, opacity = USUAL_OPACITY }, index) => (
        <div key={index} className="stack plan-picture">
          <div className="row plan-spread">
            <strong>{file}</strong>
            <span className="muted">{formatNumber(Math.hypot(world[0], world[1]), 4)} m a pixel</span>
          </div>
          {!Object.hasOwn(files, file) && (
            <Notice tone="warning">
              This file did not come with the project. Add it again, and it returns to its place.
            </Notice>
          )}
          <NumberField
            label="Opacity, %"
            quantity="number"
            value={opacity * 100}
            min={0}
            max={100}
            onCommit={(percent) =>
              editOrThrow('Change opacity', [{ path: ['pictures', index, 'opacity'], value: percent / 100 }])
            }
          />
          <div className="row plan-spread">
            <Button onClick={() => placeByTwoPoints(index)}>Place by two points</Button>
            <IconButton
              icon={Trash2}
              label={`Remove ${file}`}
              onClick={() => edit('Remove a picture', [{ path: ['pictures', index] }])}
            />
          </div>
        </div>
      ))}
    </Dialog>
  );
}
