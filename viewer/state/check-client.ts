import { wrap } from 'comlink';
import type { Site } from '../../src/site/site.ts';
import type { Checker } from './check.worker.ts';
import { workerFault } from './worker-fault.ts';

export interface CheckClient {
  check: (site: Site) => Promise<ReturnType<Checker['check']>>;
  stop: () => void;
}

function changedKeys(before: object, after: object): object {
  const [was, now] = [before, after] as Record<string, unknown>[];
  const keys = Object.keys({ ...before, ...after }).filter((key) => was![key] !== now![key]);
  return Object.fromEntries(keys.map((key) => [key, now![key]]));
}

/** Checks sites in a worker, sending it only what it has not seen. */
export function startCheckClient(): CheckClient {
  const worker = new Worker(new URL('./check.worker.ts', import.meta.url), { type: 'module' });
  const checker = wrap<Checker>(worker);
  const broken = workerFault(worker);
  let sent: Site | undefined;
  return {
    check(site) {
      if (site.terrain !== sent?.terrain) void checker.setTerrain(site.terrain);
      const changed = changedKeys(sent?.project ?? {}, site.project);
      sent = site;
      return Promise.race([checker.check(changed), broken]);
    },
    stop: () => worker.terminate(),
  };
}
