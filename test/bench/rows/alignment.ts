import { Alignment } from '../../../geometry/alignment/alignment.ts';
import { elementsFromPoints } from '../../../geometry/alignment/from-points.ts';
import { intersections } from '../../../geometry/alignment/intersect.ts';
import { timeCall } from '../measure.ts';

/** 20 km that weave gently through `count` bends, each of two transitions and an arc. */
function weaving(count, turned = false) {
  const step = 20_000 / count;
  const points = Array.from({ length: count + 2 }, (_, i) => {
    const [along, aside] = [i * step - 10_000, ((i % 2) * step) / 20];
    const bend = i > 0 && i <= count && { radius: step * 4, transition: step / 10 };
    return { x: 450_000 + (turned ? aside : along), y: 300_000 + (turned ? along : aside), ...bend };
  });
  return new Alignment(elementsFromPoints(points));
}

function work(count) {
  const [track, road] = [weaving(count), weaving(count, true)];
  return timeCall(() => {
    for (let i = 0; i < 20_000; i++) track.project({ x: 440_000 + i, y: 300_000 + (i % 40) });
    for (let i = 0; i < 200; i++) intersections(road, track);
  });
}

export default function measure() {
  return [
    {
      work: 'Projection and intersection, 20,000 elements',
      beside: '2,000 elements',
      ours: work(5000),
      baseline: work(500),
      target: 3,
    },
  ];
}
