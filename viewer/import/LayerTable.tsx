import type { ReactNode } from 'react';
import type { Role } from '../../src/formats/import/imported.ts';
import { SelectField } from '../ui/fields.tsx';
import type { LayerView } from './import.worker.ts';

const ROLE_NAMES: Record<Role, string> = {
  road: 'Road',
  track: 'Track',
  obstacle: 'Obstacles',
  backdrop: 'Backdrop',
  terrain: 'Terrain',
  none: 'Leave out',
};

interface Props {
  layers: LayerView[];
  onRole: (name: string, role: Role) => void;
  onPoint: (name?: string) => void;
  onSurvey: (name: string) => void;
}

export function LayerTable({ layers, onRole, onPoint, onSurvey }: Props): ReactNode {
  return (
    <div className="import-layers">
      <table className="table">
        <thead>
          <tr>
            <th>In the file</th>
            <th>Use as</th>
          </tr>
        </thead>
        <tbody onPointerLeave={() => onPoint()}>
          {layers.map(({ name, holds, role, options, hasLevels }) => (
            <tr
              key={name}
              data-role={role}
              onPointerEnter={() => onPoint(name)}
              onFocus={() => onPoint(name)}
              onBlur={() => onPoint()}
            >
              <th scope="row">
                {name}
                <small className="muted">{holds}</small>
                {hasLevels && (
                  <button type="button" className="import-link" onClick={() => onSurvey(name)}>
                    Check these levels as a survey
                  </button>
                )}
              </th>
              <td>
                <SelectField
                  label={`Use ${name} as`}
                  layout="bare"
                  value={role}
                  options={options.map((option) => [option, ROLE_NAMES[option]] as const)}
                  onChange={(chosen) => onRole(name, chosen)}
                />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
