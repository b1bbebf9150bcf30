import type { Remote } from 'comlink';
import { ArrowLeftRight, Download, FolderOpen } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import type { Design } from '../../src/drawing/pack/design.ts';
import { compareDesigns, type Comparison } from '../../src/drawing/revision/comparison.ts';
import { safeFileName } from '../../src/formats/file.ts';
import { readBundle, type Bundle } from '../../src/formats/project/bundle.ts';
import { isReviewPage, readReviewPage } from '../../src/formats/review/embedded.ts';
import { buildSite } from '../../src/site/build.ts';
import { attempt } from '../app/actions.ts';
import { useDocument } from '../state/document.ts';
import { listProjects, readStored, type Summary } from '../storage/shelf.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { download, pickFiles } from '../ui/files.ts';
import { StatusBadge } from '../ui/Status.tsx';
import { Changes } from './Changes.tsx';
import type { Exporter } from './export.worker.ts';
import { useJob } from './use-job.tsx';
import './export.css';

interface Version {
  /** Where it came from. */
  label: string;
  project: Bundle;
  design: Design;
}

async function versionOf(exporter: Remote<Exporter>, label: string, project: Bundle): Promise<Version> {
  const { terrain, ...checked } = await exporter.check(project);
  return { label, project, design: { ...checked, site: buildSite(project.draft, { terrain }) } };
}

/** The open project's other selves: as it was when opened, and those that this browser keeps. */
function useOtherVersions(): [label: string, read: () => Promise<Bundle | undefined>][] {
  const { id, past } = useDocument();
  const [stored, setStored] = useState<Summary[]>([]);
  useEffect(() => void listProjects().then(setStored, () => setStored([])), []);
  const first = past[0];
  return [
    ...(first
      ? [
          ['This project, before all the edits that can be undone', async () => first] as [
            string,
            () => Promise<Bundle>,
          ],
        ]
      : []),
    ...stored
      .filter((summary) => summary.id !== id)
      .slice(0, 8)
      .map((summary): [string, () => Promise<Bundle | undefined>] => [
        `${summary.name}, kept ${new Date(summary.saved).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' })}`,
        () => readStored(summary.id),
      ]),
  ];
}

export default function CompareDialog(): ReactNode {
  const job = useJob();
  const others = useOtherVersions();
  const [shown, setShown] = useState<{ versions: [Version, Version]; comparison: Comparison }>();
  const show = (before: Version, after: Version): void =>
    setShown({ versions: [before, after], comparison: compareDesigns(before.design, after.design) });

  const compareWith = (label: string, read: () => Promise<Bundle | undefined>): void =>
    job.run('Checking both versions', async (exporter) => {
      const [other, { draft, files }] = [await read(), useDocument.getState()];
      if (!other) return;
      // A project file only names its terrain, which is then the open project's, as it would be in one folder.
      const before = await versionOf(exporter, label, {
        draft: other.draft,
        files: { ...files, ...other.files },
      });
      show(before, await versionOf(exporter, 'The open project', { draft, files }));
    });
  const choose = async (): Promise<void> => {
    const [file] = await pickFiles({ accept: '.json,.zip,.html' });
    if (file)
      compareWith(file.name, async () => (isReviewPage(file) ? readReviewPage(file) : readBundle(file)));
  };
  const save = ([before, after]: [Version, Version], format: 'pdf' | 'html'): void =>
    job.run('Writing the comparison', async (exporter, progress) => {
      const bytes = await exporter.writeChanges(before.project, after.project, format, progress);
      download(`${safeFileName(after.project.draft.name)}-changes.${format}`, bytes);
    });

  const footer = shown && (
    <>
      <Button onClick={() => setShown(undefined)}>Choose another version</Button>
      <Button icon={Download} disabled={job.busy} onClick={() => save(shown.versions, 'html')}>
        Save as a page
      </Button>
      <Button
        icon={Download}
        variant="primary"
        disabled={job.busy}
        onClick={() => save(shown.versions, 'pdf')}
      >
        Save as PDF
      </Button>
    </>
  );
  return (
    <Dialog title="Compare with another version" wide={shown !== undefined} footer={footer}>
      {shown ? (
        <>
          <div className="revision-versions">
            {shown.versions.map(({ label, design }, i) => (
              <p key={i}>
                <span className="muted">{i === 0 ? 'Earlier' : 'Later'}</span> {label}{' '}
                <StatusBadge status={design.report.verdict} />
              </p>
            ))}
            <Button icon={ArrowLeftRight} onClick={() => show(shown.versions[1], shown.versions[0])}>
              Swap
            </Button>
          </div>
          <Changes comparison={shown.comparison} />
        </>
      ) : (
        <div className="stack">
          <p className="muted">
            See what moved and which findings changed. Choose a project file, a bundle or a review page.
          </p>
          <Button
            icon={FolderOpen}
            variant="primary"
            disabled={job.busy}
            onClick={() => void attempt(choose)}
          >
            Choose a file…
          </Button>
          {others.map(([label, read], i) => (
            <Button
              key={i}
              className="revision-choice"
              disabled={job.busy}
              onClick={() => compareWith(label, read)}
            >
              {label}
            </Button>
          ))}
        </div>
      )}
      {job.status}
    </Dialog>
  );
}
