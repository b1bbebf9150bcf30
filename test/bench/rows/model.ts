// The 3D model of a made-up double-track half-barrier site, brought up to date during a drag.
import { readFileSync } from 'node:fs';
import { modelOf } from '../../../src/model/model.ts';
import { applyEdits } from '../../../src/project/edit.ts';
import { parseProject } from '../../../src/project/parse.ts';
import { buildSite } from '../../../src/site/build.ts';
import { timeCall } from '../measure.ts';

export default function measure() {
  const text = readFileSync('fixtures/skewed-half-barrier.lx.json', 'utf8');
  const open = () => parseProject(JSON.parse(text));
  const baseline = timeCall(() => modelOf(buildSite(open())));
  const project = open();
  const dragged = (i) =>
    applyEdits(project, [{ path: ['equipment', 'barrier.start.left', 'length'], value: 5 + i / 1000 }]);
  const ours = timeCall((i) => modelOf(buildSite(dragged(i))), 50, 20);
  return [
    {
      work: '3D model during a drag of a barrier',
      beside: 'building it afresh',
      ours,
      baseline,
      target: 0.1,
    },
  ];
}
