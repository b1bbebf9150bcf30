import type { Site } from '../site.ts';
import type { Layout } from './equipment.ts';

export function layoutOf(_site: Site): Layout {
  return { closures: [], posts: [], markings: [], areas: [], fences: [] };
}
