import { Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { millimetres } from '../../src/findings/format.ts';
import type { Track } from '../../src/site/site.ts';
import { edit, editOrThrow } from '../state/document.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { DraftNumber } from '../ui/draft-fields.tsx';
import { NumberField } from '../ui/fields.tsx';

const SIGN = 'Positive raises the right rail, facing rising chainage, as on a left-hand curve.';
const CANT = { quantity: 'millimetres', min: -0.3, max: 0.3, digits: 1 } as const;

export function CantForm({ track }: { track: Track }): ReactNode {
  const path = ['tracks', track.index, 'cant'];
  const { cant = 0 } = track.spec;
  const set = (value: typeof cant): void => void edit('Change cant', [{ path, value }]);
  if (typeof cant === 'number') {
    const stations = [-50, 50].map((along) => ({ chainage: Math.round(track.chainage + along), cant }));
    return (
      <>
        <DraftNumber path={path} label="Cant" placeholder={0} hint={SIGN} {...CANT} />
        <div className="row">
          <Button onClick={() => set(stations)}>Vary it along the track</Button>
        </div>
      </>
    );
  }
  const setKey = (index: number, key: string) => (value: number) =>
    editOrThrow('Change cant', [{ path: [...path, index, key], value }]);
  return (
    <>
      <p className="muted">
        At the road: {millimetres(track.cantAt(track.chainage))}. {SIGN}
      </p>
      <table className="profile-table" aria-label="Cant stations">
        <thead>
          <tr>
            <th>Chainage</th>
            <th>Cant mm</th>
            <td />
          </tr>
        </thead>
        <tbody>
          {cant.map((station, i) => (
            <tr key={i}>
              <td>
                <NumberField
                  layout="bare"
                  label={`Chainage of cant ${i + 1}`}
                  value={station.chainage}
                  onCommit={setKey(i, 'chainage')}
                />
              </td>
              <td>
                <NumberField
                  layout="bare"
                  label={`Cant ${i + 1}`}
                  value={station.cant}
                  onCommit={setKey(i, 'cant')}
                  {...CANT}
                />
              </td>
              <td className="row-actions">
                <IconButton
                  icon={Plus}
                  label={`Add a cant after cant ${i + 1}`}
                  onClick={() => {
                    const chainage =
                      (station.chainage + (cant[i + 1]?.chainage ?? station.chainage + 40)) / 2;
                    set(cant.toSpliced(i + 1, 0, { chainage, cant: track.cantAt(chainage) }));
                  }}
                />
                <IconButton
                  icon={Trash2}
                  label={`Delete cant ${i + 1}`}
                  onClick={() => set(cant.length > 1 ? cant.toSpliced(i, 1) : station.cant)}
                />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}
