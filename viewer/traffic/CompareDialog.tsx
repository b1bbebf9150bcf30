import './traffic.css';
import { useMemo, type ReactNode } from 'react';
import { formatNumber } from '../../src/findings/format.ts';
import { compareTypes, type TypeOption } from '../../src/rules/railway/compare-types.ts';
import { ASSUMED_CLOSURE } from '../../src/standards/closure.ts';
import { TYPE_TRAITS } from '../../src/standards/crossing-types.ts';
import { useAnalysis } from '../state/analysis.ts';
import { edit } from '../state/document.ts';
import { closeDialog } from '../state/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { StatusBadge } from '../ui/Status.tsx';

const VERDICTS = { pass: 'Allowed', fail: 'Not allowed', review: 'Needs review', incomplete: 'Not known' };

const shown = (value: number | undefined, unit: string, digits = 0): string =>
  value === undefined ? '–' : `${formatNumber(value, digits)} ${unit}`;

/** The badge gives the verdict, with which the message opens. */
const withoutVerdict = (message: string): string => message.replace(/^[^.]*\. /, '');

function Option({
  option,
  current,
  longest,
}: {
  option: TypeOption;
  current: boolean;
  longest: number;
}): ReactNode {
  const { type, verdict, reasons, crossingLength, closedPerTrain, closedPerDay } = option;
  const { name, short } = TYPE_TRAITS[type];
  // A crossing speed that fails is already among the reasons why the type does not suit; only its cure is new.
  const unsuited = reasons.some(({ rule, status }) => rule === 'type-suitability' && status === 'fail');
  const lines = reasons.map(({ rule, message, cure, clause }) =>
    unsuited && rule === 'crossing-speed'
      ? (cure ?? '')
      : `${rule === 'type-suitability' ? withoutVerdict(message) : message} ${clause}`,
  );
  const adopt = (): void => {
    if (edit('Change the type', [{ path: ['type'], value: type }])) closeDialog();
  };
  return (
    <tr aria-current={current}>
      <th scope="row">
        {short}
        <span className="muted">{name}</span>
      </th>
      <td>
        <StatusBadge status={verdict}>{VERDICTS[verdict]}</StatusBadge>
        {[...new Set(lines)].map((line) => (
          <p key={line}>{line}</p>
        ))}
      </td>
      <td className="number">{shown(crossingLength, 'm', 1)}</td>
      <td className="number">
        {shown(closedPerTrain, 's')}
        {closedPerTrain && (
          <span className="traffic-bar" style={{ width: `${(100 * closedPerTrain) / longest}%` }} />
        )}
      </td>
      <td className="number">{shown(closedPerDay && closedPerDay / 60, 'min')}</td>
      <td className="number">
        {current ? (
          <span className="muted">In use</span>
        ) : (
          <Button aria-label={`Use ${short}`} onClick={adopt}>
            Use
          </Button>
        )}
      </td>
    </tr>
  );
}

export default function CompareDialog(): ReactNode {
  const site = useAnalysis((analysis) => analysis.site);
  const options = useMemo(() => (site ? compareTypes(site) : []), [site]);
  const longest = Math.max(...options.map(({ closedPerTrain = 0 }) => closedPerTrain));
  const { approach = ASSUMED_CLOSURE.fromSignal, trainLength = ASSUMED_CLOSURE.trainLength } =
    site?.project.closure ?? {};
  return (
    <Dialog title="Crossing types for this site" wide>
      <table className="table traffic-compare">
        <thead>
          <tr>
            <th>Type</th>
            <th>For these speeds, tracks, traffic and width</th>
            <th className="number">Length</th>
            <th className="number">Shut per train</th>
            <th className="number">Shut per day</th>
            <td />
          </tr>
        </thead>
        <tbody>
          {options.map((option) => (
            <Option
              key={option.type}
              option={option}
              current={option.type === site?.type}
              longest={longest}
            />
          ))}
        </tbody>
      </table>
      <p className="muted">
        Times assume a {trainLength} m train, one at a time, and that a crossing protected by signals is shut{' '}
        {approach} s before it arrives. Sighting, hog and the risk assessment are not part of this table.
      </p>
    </Dialog>
  );
}
