import { produce } from 'immer';

export type Path = readonly (string | number)[];

/** One change to a project, as data. An edit with no value removes the key or list entry. */
export interface Edit {
  path: Path;
  value?: unknown;
}

type Node = Record<string | number, unknown>;

function applyEdit(root: Node, { path, value }: Edit): void {
  let node = root;
  for (const [i, key] of path.slice(0, -1).entries()) {
    if (!Object.hasOwn(node, key) || node[key] === undefined) {
      if (value === undefined) return;
      node[key] = typeof path[i + 1] === 'number' ? [] : {};
    }
    node = node[key] as Node;
  }
  const key = path.at(-1)!;
  if (value !== undefined) node[key] = value;
  else if (Array.isArray(node)) node.splice(Number(key), 1);
  else delete node[key];
}

/** A changed copy that shares all the rest, so that caches of untouched parts stay good. */
export function applyEdits<T extends object>(project: T, edits: readonly Edit[]): T {
  return produce(project, (draft) => edits.forEach((edit) => applyEdit(draft as Node, edit)));
}

export function valueAt(project: object, path: Path): unknown {
  return path.reduce<unknown>((node, key) => (node as Node | undefined)?.[key], project);
}

/** As a script would write it: `tracks[0].speed`. */
export function describePath(path: readonly PropertyKey[]): string {
  const step = (key: PropertyKey, i: number): string => {
    if (typeof key === 'number') return `[${key}]`;
    return /^\w+$/.test(String(key)) ? `${i > 0 ? '.' : ''}${String(key)}` : `[${JSON.stringify(key)}]`;
  };
  return path.map(step).join('');
}
