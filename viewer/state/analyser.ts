import { checkSite, type Report } from '../../src/rules/check.ts';
import { buildSite } from '../../src/site/build.ts';
import { SiteError } from '../../src/site/site-error.ts';
import type { Site } from '../../src/site/site.ts';
import { NO_FINDINGS, useAnalysis, type Analysis } from './analysis.ts';
import { startCheckClient, type CheckClient } from './check-client.ts';
import { useDocument } from './document.ts';
import { errorText } from './notices.ts';
import { useTerrain } from './terrain.ts';

// A quick check runs at once, so that dimensions follow a drag. Terrain, or two slow checks in a row,
// sends the work to a worker until it proves quick again.
const SLOW_MS = 50;
const NOTHING: Analysis = {
  site: undefined,
  problem: undefined,
  fault: undefined,
  report: undefined,
  findings: NO_FINDINGS,
  stale: false,
};

let slowRuns = 0;
let client: CheckClient | undefined;
let busy = false;

function publish(site: Site, report: Report, milliseconds: number): void {
  slowRuns = milliseconds > SLOW_MS ? slowRuns + 1 : 0;
  useAnalysis.setState({ ...NOTHING, site, report, findings: report.findings });
}

function publishError(error: unknown, site?: Site): void {
  useAnalysis.setState(
    error instanceof SiteError
      ? { ...NOTHING, problem: error }
      : { ...NOTHING, site, fault: errorText(error) },
  );
}

/** Works on the newest site only. An answer that has been overtaken is still shown, but as stale. */
async function checkInWorker(): Promise<void> {
  const { site, stale } = useAnalysis.getState();
  if (busy || !site || !stale) return;
  busy = true;
  const mine = (client ??= startCheckClient());
  const { id } = useDocument.getState();
  try {
    const { report, milliseconds } = await mine.check(site);
    const now = useAnalysis.getState();
    if (now.site === site) publish(site, report, milliseconds);
    else if (now.stale && id === useDocument.getState().id)
      useAnalysis.setState({ report, findings: report.findings });
  } catch (error) {
    stopWorker();
    if (useAnalysis.getState().site === site) publishError(error, site);
  }
  busy = false;
  await checkInWorker();
}

function stopWorker(): void {
  client?.stop();
  client = undefined;
  busy = false;
}

export function cancelCheck(): void {
  stopWorker();
  useAnalysis.setState(({ site }) => ({ ...NOTHING, site, fault: 'The check was cancelled.' }));
}

export function analyse(): void {
  let site: Site | undefined;
  try {
    site = buildSite(useDocument.getState().draft, { terrain: useTerrain.getState().terrain });
    if (site.terrain || slowRuns >= 2) {
      useAnalysis.setState({ site, problem: undefined, fault: undefined, stale: true });
      void checkInWorker();
      return;
    }
    const start = performance.now();
    const report = checkSite(site);
    publish(site, report, performance.now() - start);
  } catch (error) {
    publishError(error, site);
  }
}

/** Keeps the analysis in step with the document. */
export function startAnalyser(): void {
  useDocument.subscribe((now, before) => {
    if (now.id !== before.id) useAnalysis.setState(NOTHING);
    if (now.draft !== before.draft || now.id !== before.id) analyse();
  });
  useTerrain.subscribe((now, before) => now.terrain !== before.terrain && analyse());
  analyse();
}
