import './plan.css';
import { Fragment, type ReactNode } from 'react';
import { ActionButton } from '../app/ActionButton.tsx';
import { TOOL_ACTIONS } from './actions.ts';
import { usePlan } from './state.ts';

export default function Toolbar(): ReactNode {
  const [tool, showTable] = [usePlan((state) => state.tool), usePlan((state) => state.showTable)];
  return (
    <div className="plan-tools" role="group" aria-label="Tools" data-tool={tool} data-table={showTable}>
      {TOOL_ACTIONS.map(({ id, group }, i) => (
        <Fragment key={id}>
          {i > 0 && group !== TOOL_ACTIONS[i - 1]!.group && <hr />}
          <ActionButton id={id} />
        </Fragment>
      ))}
      <hr />
      <ActionButton id="pictures" />
      <ActionButton id="element-table" />
    </div>
  );
}
