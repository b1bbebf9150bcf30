import { describePath } from '../../project/edit.ts';
import type { Draft } from '../../project/schema/project.ts';

/** A key of the project whose value differs. A side on which it is absent is left out. */
export interface ChangedKey {
  key: string;
  before?: unknown;
  after?: unknown;
}

type Tree = Record<string, unknown>;

const isTree = (value: unknown): value is Tree => typeof value === 'object' && value !== null;

function differences(before: unknown, after: unknown, path: (string | number)[]): ChangedKey[] {
  if (before === after) return [];
  const lists = Array.isArray(before) || Array.isArray(after);
  // Once a list grows or shrinks its entries no longer pair up, so it is one change.
  const pairs = lists
    ? Array.isArray(before) && Array.isArray(after) && before.length === after.length
    : isTree(before ?? {}) && isTree(after ?? {});
  if (!pairs) return [{ key: describePath(path), before, after }];
  const [was, now] = [before ?? {}, after ?? {}] as [Tree, Tree];
  const own = (tree: Tree, key: string): unknown => (Object.hasOwn(tree, key) ? tree[key] : undefined);
  return Object.keys({ ...was, ...now }).flatMap((key) =>
    differences(own(was, key), own(now, key), [...path, lists ? Number(key) : key]),
  );
}

export const changedKeys = (before: Draft, after: Draft): ChangedKey[] =>
  differences({ ...before, $schema: undefined }, { ...after, $schema: undefined }, []);

/** A value in a few words. */
export function valueText(value: unknown): string {
  if (value === undefined) return 'not given';
  if (Array.isArray(value)) return `a list of ${value.length}`;
  return typeof value === 'number'
    ? String(Number(value.toPrecision(12)))
    : JSON.stringify(value).slice(0, 120);
}
