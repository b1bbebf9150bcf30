import type { Side } from '../../project/terms.ts';
import type { Post } from '../layout/equipment.ts';
import { layoutOf } from '../layout/layout.ts';
import type { Site, Track } from '../site.ts';
import type { Lights } from './warning-time.ts';

const postsOf = (site: Site, kind: Post['kind']): Post[] =>
  layoutOf(site).posts.filter((post) => post.kind === kind);

const onBothSides = (posts: readonly Post[]): boolean => new Set(posts.map(({ side }) => side)).size > 1;

/** Lights count only if users on both sides have them. */
export function lightsOf(site: Site): Lights {
  const lights = postsOf(site, 'stop-light');
  if (!onBothSides(lights)) return 'none';
  return lights.some(({ diagram }) => diagram === 'white-light') ? 'white-light' : 'stop-lights';
}

export const hasTelephones = (site: Site): boolean => onBothSides(postsOf(site, 'telephone'));

export interface Lineside {
  post: Post;
  /** Along the track from where the road crosses it. */
  distance: number;
}

/** The board or indicator that serves trains from one direction. */
export function linesideOf(
  site: Site,
  track: Track,
  from: Side,
  what: 'whistle' | 'speed' | 'stop' | 'indicator',
): Lineside | undefined {
  const post = layoutOf(site).posts.find(
    ({ kind, diagram, onTrack }) =>
      onTrack?.track === track.index &&
      onTrack.from === from &&
      (what === 'indicator' ? kind === 'driver-indicator' : kind === 'board' && diagram === what),
  );
  return post && { post, distance: Math.abs(post.onTrack!.chainage - track.chainage) };
}
