import { ChartSpline, Mountain, Spline, Timer } from 'lucide-react';
import type { ReactNode } from 'react';
import { counted } from '../../src/findings/format.ts';
import { attempt } from '../app/actions.ts';
import { useAnalysis } from '../state/analysis.ts';
import { useDroppedTables } from '../state/dropped-tables.ts';
import { addTerrain } from '../state/terrain.ts';
import { closeDialog, openDialog } from '../state/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { checkSurveys } from './open.ts';

export default function DroppedTablesDialog(): ReactNode {
  const { files } = useDroppedTables();
  const carriesVehicles = useAnalysis(({ site }) => site !== undefined && site.traits.way !== 'path');
  const one = files.length === 1;
  const open = (reader: typeof checkSurveys) => (): void => {
    closeDialog();
    void attempt(() => reader(files));
  };
  return (
    <Dialog
      title={one ? `What is in ${files[0]!.name}?` : `What is in these ${counted(files.length, 'file')}?`}
    >
      <Button icon={ChartSpline} onClick={open(checkSurveys)}>
        Levels to check on their own
      </Button>
      {one && carriesVehicles && (
        <Button icon={Spline} onClick={() => openDialog('attach-survey')}>
          Levels of this crossing, as built
        </Button>
      )}
      <Button icon={Mountain} onClick={open(addTerrain)}>
        Terrain, as a list of points
      </Button>
      {one && (
        <Button icon={Timer} onClick={() => openDialog('census')}>
          A traffic census
        </Button>
      )}
    </Dialog>
  );
}
