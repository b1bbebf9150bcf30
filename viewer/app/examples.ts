import type { NamedFile } from '../../src/formats/file.ts';
import { openProjectWith } from '../storage/project-files.ts';
import { openFiles } from './open-files.ts';

export interface Example {
  title: string;
  about: string;
  /** In `fixtures/`. */
  file: string;
}

export const EXAMPLES: readonly Example[] = [
  {
    title: 'Skewed half barriers',
    about: 'Curved double track, and a boom that stops short',
    file: 'skewed-half-barrier.lx.json',
  },
  { title: 'Open crossing', about: 'A barn stands in a viewing zone', file: 'open-blocked-zone.lx.json' },
  { title: 'Footpath', about: 'A hut and a hedge hide the trains', file: 'footpath-poor-sighting.lx.json' },
  {
    title: 'Curved cutting',
    about: 'Sighting over terrain, and what to clear',
    file: 'curved-cutting.lx.json',
  },
  { title: 'Humped survey', about: 'Levels on which a long lorry grounds', file: 'humped-survey.csv' },
];

const ADDRESSES = import.meta.glob<string>('../../fixtures/*.*', {
  query: '?url&no-inline',
  import: 'default',
  eager: true,
});

async function fetchFixture(name: string): Promise<NamedFile> {
  const response = await fetch(ADDRESSES[`../../fixtures/${name}`]!);
  if (!response.ok) throw new Error(`the example ${name} could not be fetched`);
  return { name, bytes: new Uint8Array(await response.arrayBuffer()) };
}

export async function openExample({ file }: Example): Promise<void> {
  const fetched = await fetchFixture(file);
  if (!file.endsWith('.lx.json')) return openFiles([fetched]);
  await openProjectWith(fetched, fetchFixture);
}
