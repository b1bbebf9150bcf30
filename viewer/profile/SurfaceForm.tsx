import { Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { counted, metres } from '../../src/findings/format.ts';
import type { Site } from '../../src/site/site.ts';
import { carriesVehicles, maintenanceCategory } from '../../src/site/surface/assess.ts';
import { turningPathName } from '../../src/site/surface/turning-path.ts';
import { CATEGORIES, HOG_CATEGORIES } from '../../src/standards/hog.ts';
import { BLEND_LENGTH } from '../../src/standards/surface.ts';
import { edit } from '../state/document.ts';
import { openDialog } from '../state/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { DraftCheck, DraftNumber } from '../ui/draft-fields.tsx';
import { SelectField } from '../ui/fields.tsx';

const FALL = { quantity: 'gradient', placeholder: 0, min: -0.2, max: 0.2 } as const;

function HogFields({ site }: { site: Site }): ReactNode {
  const { project, traits, standard } = site;
  const isPrivate = traits.way === 'private-road';
  const categories = HOG_CATEGORIES.filter((category) => isPrivate || !CATEGORIES[category].userWorked);
  return (
    <>
      <DraftNumber
        path={['hog', 'wheelbase']}
        label="Longest wheelbase"
        placeholder={isPrivate ? 'not known' : 'by traffic'}
        min={1}
        max={50}
      />
      {(standard === 'gb' || isPrivate) && (
        <SelectField
          label="Maintenance category"
          value={maintenanceCategory(site)}
          options={categories.map((category) => [
            category,
            `${CATEGORIES[category].name}: ${CATEGORIES[category].users}, ${metres(CATEGORIES[category].wheelbase)}`,
          ])}
          onChange={(value) => edit('Change maintenance category', [{ path: ['hog', 'category'], value }])}
        />
      )}
      {standard === 'gb' && (
        <DraftCheck path={['hog', 'order']} label="The Order limits the hump to under 115 mm" fallback />
      )}
      {project.turningPaths?.map((path, i) => (
        <DraftNumber
          key={i}
          path={['turningPaths', i, 'sideGradient']}
          label={`${turningPathName(path, i)}: rise off the road`}
          quantity="gradient"
          placeholder="not known"
          min={-0.5}
          max={0.5}
        />
      ))}
      {project.survey && (
        <p>
          Survey: {project.survey.file ?? 'unnamed'}, {counted(project.survey.lines.length, 'line')}.
        </p>
      )}
      <div className="row">
        <Button icon={Upload} onClick={() => openDialog('attach-survey')}>
          {project.survey ? 'Replace the survey…' : 'Attach a level survey…'}
        </Button>
        {project.survey && (
          <Button onClick={() => edit('Remove the survey', [{ path: ['survey'] }])}>Remove</Button>
        )}
      </div>
    </>
  );
}

export function SurfaceForm({ site }: { site: Site }): ReactNode {
  return (
    <>
      <DraftNumber path={['road', 'crossfall', 'left']} label="Fall to the left edge" {...FALL} />
      <DraftNumber path={['road', 'crossfall', 'right']} label="Fall to the right edge" {...FALL} />
      <DraftNumber
        path={['road', 'blendLength']}
        label="Blend into the rails"
        placeholder={BLEND_LENGTH}
        min={0.5}
        max={200}
      />
      {carriesVehicles(site) && <HogFields site={site} />}
    </>
  );
}
