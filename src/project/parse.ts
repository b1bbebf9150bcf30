import * as z from 'zod';
import { describePath, valueAt } from './edit.ts';
import { InputError } from './input-error.ts';
import { draftSchema, FORMAT_VERSION, projectSchema, type Draft, type Project } from './schema/project.ts';

// Compiling a schema needs `eval`, which the app's content security policy forbids.
z.config({ jitless: true });

const KINDS: Record<string, string> = {
  string: 'text in quotes',
  array: 'a list',
  tuple: 'a list',
  object: 'an object',
  record: 'an object',
  boolean: 'true or false',
};

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, i) => i);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++)
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + Number(a[i] !== b[j])));
    row = next;
  }
  return row[b.length]!;
}

function keysAt(schema: unknown, path: readonly PropertyKey[]): string[] {
  if (schema instanceof z.ZodOptional) return keysAt(schema.unwrap(), path);
  if (schema instanceof z.ZodUnion)
    return [...new Set(schema.options.flatMap((option) => keysAt(option, path)))];
  if (schema instanceof z.ZodArray) return keysAt(schema.element, path.slice(1));
  if (schema instanceof z.ZodRecord) return keysAt(schema.valueType, path.slice(1));
  if (!(schema instanceof z.ZodObject)) return [];
  return path.length > 0 ? keysAt(schema.shape[String(path[0])], path.slice(1)) : Object.keys(schema.shape);
}

function unknownKey(key: string, path: readonly PropertyKey[]): [string, string] {
  const known = keysAt(projectSchema, path);
  const shown = key.slice(0, 60);
  const gap = (other: string): number => editDistance(shown.toLowerCase(), other.toLowerCase());
  const [meant] = known.filter((other) => gap(other) <= 2).sort((a, b) => gap(a) - gap(b));
  return [
    `unknown key "${shown}"`,
    meant ? `Did you mean "${meant}"?` : `Remove it, or use one of: ${known.join(', ')}.`,
  ];
}

function explain(issue: z.core.$ZodIssue, found: unknown): [problem: string, cure: string] {
  if (issue.code === 'unrecognized_keys') return unknownKey(issue.keys[0]!, issue.path);
  const choices =
    issue.code === 'invalid_value' && issue.values.map((value) => JSON.stringify(value)).join(', ');
  if (found === undefined) return ['is missing', choices ? `Add it, as one of: ${choices}.` : 'Add it.'];
  const shown = typeof found === 'object' && found !== null ? 'this' : JSON.stringify(found).slice(0, 60);
  if (choices) return [`${shown} is not known`, `Use one of: ${choices}.`];
  if (issue.message.startsWith('should')) return [issue.message, 'Correct it.'];
  if (issue.code === 'invalid_type')
    return [`${shown} is the wrong kind of value`, `Give ${KINDS[issue.expected] ?? 'a number'}.`];
  if (issue.code === 'too_small' && issue.origin === 'number') {
    return [`${shown} is too small`, `Give ${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}.`];
  }
  if (issue.code === 'too_big' && issue.origin === 'number') {
    return [`${shown} is too large`, `Give at most ${issue.maximum}; lengths are in metres.`];
  }
  if (issue.code === 'too_small') return ['is too short', `Give at least ${issue.minimum}.`];
  if (issue.code === 'too_big') return ['is too long', `Give at most ${issue.maximum}.`];
  return [`${shown} cannot be used (${issue.message})`, 'See the project file reference.'];
}

function parseWith<T>(schema: z.ZodType<T>, document: unknown): T {
  const { format, version } = Object(document) as Record<string, unknown>;
  if (format !== 'levelcross') {
    throw new InputError({
      place: 'format',
      problem: 'this is not a Levelcross project',
      cure: 'A project starts with "format": "levelcross".',
    });
  }
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    throw new InputError({
      place: 'version',
      problem: `format version ${version} is newer than this Levelcross reads`,
      cure: 'Update Levelcross.',
    });
  }
  const result = schema.safeParse(document);
  if (result.success) return result.data;
  // A misspelt key also shows as a missing one; the spelling is the better clue.
  const { issues } = result.error;
  const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0]!;
  const [problem, cure] = explain(issue, valueAt(document as object, issue.path as string[]));
  throw new InputError({ place: describePath(issue.path) || 'top level', problem, cure });
}

/** Checks parsed JSON against the project format. Throws an `InputError`. */
export const parseProject = (document: unknown): Project => parseWith(projectSchema, document);

/** The same for a project that may still lack its road or its tracks. */
export const parseDraft = (document: unknown): Draft => parseWith(draftSchema, document);
