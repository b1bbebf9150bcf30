import { useCallback, useMemo, type ReactNode } from 'react';
import { longSection } from '../../src/drawing/section/long-section.ts';
import { capitalised, counted, metres, millimetres } from '../../src/findings/format.ts';
import type { Site } from '../../src/site/site.ts';
import { criteriaOf, lineSetOf } from '../../src/site/surface/assess.ts';
import { fitProfile, withProfile, type FittedProfile } from '../../src/site/surface/fit-profile.ts';
import { knownRuns } from '../../src/site/surface/lines.ts';
import { useAnalysis } from '../state/analysis.ts';
import { edit } from '../state/document.ts';
import { closeDialog } from '../state/workspace.ts';
import { useJob, type Work } from '../survey/job.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Notice, ProgressBar } from '../ui/Status.tsx';
import { useSize } from '../ui/use-size.ts';
import { homeRange, measured } from './content.ts';
import { DrawingCanvas } from './DrawingCanvas.tsx';

function Preview({ site, fitted }: { site: Site; fitted: FittedProfile }): ReactNode {
  const [ref, { width }] = useSize();
  const drawing = useMemo(() => {
    const next = withProfile(site, fitted.profile);
    const [before] = knownRuns(site.road.profile ? lineSetOf(site).asDrawn() : lineSetOf(site).lineAt(0));
    const content = { ...measured(next, lineSetOf(next).lineAt(0), 'design'), before };
    return longSection(content, { width, height: 340, chainages: homeRange(site) });
  }, [site, fitted, width]);
  const { hog, deepestCut, deepestFill, profile } = fitted;
  return (
    <>
      <p>
        This profile meets the rails, and its worst hog anywhere across the road is <b>{millimetres(hog)}</b>{' '}
        for wheelbases up to {metres(criteriaOf(site, 'design').wheelbase)}. On the centre line it needs up to{' '}
        {millimetres(deepestCut)} of cut and {millimetres(deepestFill)} of fill. It has{' '}
        {counted(profile.length, 'point')}.
      </p>
      <div ref={ref}>
        {width > 0 && (
          <DrawingCanvas drawing={drawing} label="The fitted centre line, with cut and fill shaded" />
        )}
      </div>
      <p className="muted">The centre line. The old profile is dashed; fill is blue and cut is brown.</p>
    </>
  );
}

function Fit({ site }: { site: Site }): ReactNode {
  const work = useCallback<Work<FittedProfile>>(
    (worker) => fitProfile(site, (line, criteria, options) => worker.reprofile(line, criteria, options)),
    [site],
  );
  const { running, result, error } = useJob(work);
  const apply = (): void => {
    if (edit('Fit the road profile', [{ path: ['road', 'profile'], value: result!.profile }])) closeDialog();
  };
  const footer = (
    <>
      <Button onClick={closeDialog}>Cancel</Button>
      <Button variant="primary" disabled={!result} onClick={apply}>
        Use this profile
      </Button>
    </>
  );
  return (
    <Dialog title="Fit the road profile" wide={result !== undefined} footer={footer}>
      {running && <ProgressBar label="Finding the least cut and fill" />}
      {error && <Notice tone="error">{capitalised(error)}</Notice>}
      {result && <Preview site={site} fitted={result} />}
    </Dialog>
  );
}

export default function FitDialog(): ReactNode {
  const site = useAnalysis((analysis) => analysis.site);
  return site && <Fit site={site} />;
}
