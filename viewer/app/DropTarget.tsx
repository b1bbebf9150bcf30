import { useEffect, useState, type ReactNode } from 'react';
import { readFiles } from '../ui/files.ts';
import { attempt } from './actions.ts';
import { openFiles } from './open-files.ts';

const holdsFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

/** Any file can be dropped anywhere. A pane that takes a drop itself calls `preventDefault`. */
export function DropTarget(): ReactNode {
  const [over, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const on = (type: 'dragover' | 'dragleave' | 'drop', handle: (event: DragEvent) => void): void =>
      addEventListener(type, (event) => holdsFiles(event) && handle(event), { signal: listening.signal });
    on('dragover', (event) => {
      event.preventDefault();
      setOver(true);
    });
    on('dragleave', (event) => setOver(event.relatedTarget !== null));
    on('drop', (event) => {
      setOver(false);
      if (event.defaultPrevented) return;
      event.preventDefault();
      const files = [...event.dataTransfer!.files];
      void attempt(async () => openFiles(await readFiles(files)));
    });
    return () => listening.abort();
  }, []);
  return over && <div className="drop-target">Drop a project, survey, drawing or terrain</div>;
}
