import './profile.css';
import { Upload } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { longSection } from '../../src/drawing/section/long-section.ts';
import type { NamedFile } from '../../src/formats/file.ts';
import { readSurvey, type SurveyFile } from '../../src/formats/survey/read.ts';
import type { AttachedSurvey } from '../../src/project/schema/surface.ts';
import type { Site } from '../../src/site/site.ts';
import {
  asBuiltLines,
  placeSurvey,
  shiftToRails,
  suggestPlacing,
  type SurveyPlacing,
} from '../../src/site/surface/as-built.ts';
import { lineSetOf } from '../../src/site/surface/assess.ts';
import { knownRuns } from '../../src/site/surface/lines.ts';
import { useAnalysis } from '../state/analysis.ts';
import { editOrThrow } from '../state/document.ts';
import { useDroppedTable } from '../state/dropped-tables.ts';
import { errorText } from '../state/notices.ts';
import { closeDialog } from '../state/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { CheckField, NumberField } from '../ui/fields.tsx';
import { pickFiles } from '../ui/files.ts';
import { Notice } from '../ui/Status.tsx';
import { useSize } from '../ui/use-size.ts';
import { choose, showRoute } from './choices.ts';
import { homeRange } from './content.ts';
import { DrawingCanvas } from './DrawingCanvas.tsx';

interface Loaded extends SurveyFile {
  file: string;
  placing: SurveyPlacing;
}

function Preview({ site, survey }: { site: Site; survey: AttachedSurvey }): ReactNode {
  const [ref, { width }] = useSize();
  const drawing = useMemo(() => {
    const lines = asBuiltLines({ ...site, project: { ...site.project, survey } });
    const line = lines.find(({ offset }) => offset === 0) ?? lines[0]!;
    const others = knownRuns(lineSetOf(site).lineAt(line.offset!)).map((run) => ({
      line: run,
      style: { stroke: 'accent' } as const,
    }));
    return longSection(
      { line, rails: line.rails, others },
      { width, height: 220, chainages: homeRange(site) },
    );
  }, [site, survey, width]);
  return (
    <div ref={ref}>
      {width > 0 && <DrawingCanvas drawing={drawing} label="The survey laid over the road" />}
    </div>
  );
}

function Placing({
  site,
  loaded,
  onChange,
}: {
  site: Site;
  loaded: Loaded;
  onChange: (placing: Partial<SurveyPlacing>) => void;
}): ReactNode {
  const { lines, placing } = loaded;
  const hasLevels =
    site.road.levelAt(site.rails.start) !== undefined || site.tracks.some(({ profile }) => profile);
  return (
    <div className="profile-placing">
      <div className="stack">
        <NumberField
          label="Survey chainage midway between the outer rails"
          value={placing.middle}
          onCommit={(middle) => onChange({ middle })}
        />
        <NumberField
          label="Add to every level"
          value={placing.levelShift}
          min={-1e4}
          max={1e4}
          onCommit={(levelShift) => onChange({ levelShift })}
        />
        <CheckField
          label="Walked against the road's chainage"
          checked={placing.reversed}
          onChange={(reversed) =>
            onChange({ reversed, offsets: placing.offsets.map((offset) => 0 - offset) })
          }
        />
        <div className="row">
          <Button
            disabled={!hasLevels}
            onClick={() => onChange({ levelShift: Number(shiftToRails(site, lines, placing).toFixed(3)) })}
          >
            Match the levels at the rails
          </Button>
        </div>
      </div>
      <div className="stack">
        {lines.map(({ name }, i) => (
          <NumberField
            key={i}
            label={`${name}: left of the centre line`}
            value={placing.offsets[i]}
            min={-50}
            max={50}
            onCommit={(offset) => onChange({ offsets: placing.offsets.with(i, offset) })}
          />
        ))}
      </div>
    </div>
  );
}

function Attach({ site }: { site: Site }): ReactNode {
  const [loaded, setLoaded] = useState<Loaded>();
  const [error, setError] = useState<string>();
  const survey = useMemo(() => {
    if (!loaded) return undefined;
    const doubts = loaded.findings
      .filter(({ status }) => status !== 'info' && status !== 'pass')
      .map(({ message }) => message);
    return {
      ...placeSurvey(site, loaded.lines, loaded.placing, loaded.file),
      ...(doubts.length > 0 && { doubts }),
    };
  }, [site, loaded]);
  const trying = (work: () => unknown) => async (): Promise<void> => {
    try {
      setError(undefined);
      await work();
    } catch (refusal) {
      setError(errorText(refusal));
    }
  };
  const load = async (file?: NamedFile): Promise<void> => {
    const read = file && (await readSurvey(file));
    if (read) setLoaded({ ...read, file: file.name, placing: suggestPlacing(site, read.lines) });
  };
  const open = async (): Promise<void> => load((await pickFiles({ accept: '.csv,.tsv,.txt,.xlsx' }))[0]);
  useDroppedTable((file) => void trying(() => load(file))());
  const attach = (): void => {
    editOrThrow('Attach a level survey', [{ path: ['survey'], value: survey }]);
    showRoute(undefined);
    choose({ line: 'survey' });
    closeDialog();
  };
  const footer = (
    <>
      <Button icon={Upload} variant={loaded ? undefined : 'primary'} onClick={trying(open)}>
        {loaded ? 'Choose another file…' : 'Choose a file…'}
      </Button>
      {loaded && (
        <Button variant="primary" onClick={trying(attach)}>
          Attach
        </Button>
      )}
    </>
  );
  return (
    <Dialog title="Attach a level survey" wide={loaded !== undefined} footer={footer}>
      {error && <Notice tone="error">{error}</Notice>}
      {loaded && survey ? (
        <>
          <p>
            <b>{loaded.file}</b>: {loaded.reading.join(' ')}
          </p>
          {survey.doubts?.map((doubt) => (
            <Notice key={doubt} tone="warning">
              {doubt}
            </Notice>
          ))}
          {loaded.lines.some(({ rails }) => !rails?.length) && (
            <Notice tone="warning">
              The rails are not marked on every line. Check below that they fall where they should.
            </Notice>
          )}
          <Preview site={site} survey={survey} />
          <Placing
            site={site}
            loaded={loaded}
            onChange={(change) => setLoaded({ ...loaded, placing: { ...loaded.placing, ...change } })}
          />
        </>
      ) : (
        <p>
          Levels as built are checked for hog and compared with the design. Use a CSV, text or Excel file of
          chainages and levels, with each rail coded Rail.
        </p>
      )}
    </Dialog>
  );
}

export default function AttachDialog(): ReactNode {
  const site = useAnalysis((analysis) => analysis.site);
  return site && <Attach site={site} />;
}
