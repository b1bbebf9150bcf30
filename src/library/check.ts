// The engine caches by the identity of a project's parts, and trusts their shape. A program may change its project in
// place, or misspell a key, so what it passes is checked and copied first.
import { parseDraft } from '../project/parse.ts';
import type { Draft } from '../project/schema/project.ts';
import { checkSite, type Report } from '../rules/check.ts';
import { buildSite as buildTrustedSite } from '../site/build.ts';
import type { Resources, Site } from '../site/site.ts';

/** Places the road and the tracks. Throws an `InputError` where they make no crossing. */
export const buildSite = (project: Draft, resources?: Resources): Site =>
  buildTrustedSite(parseDraft(project), resources);

/** Runs every rule. Throws an `InputError` for a project that cannot be measured. */
export const checkProject = (project: Draft, resources?: Resources): Report =>
  checkSite(buildSite(project, resources));
