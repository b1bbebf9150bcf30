import { Check, Undo2, X } from 'lucide-react';
import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { capitalised } from '../../../src/findings/format.ts';
import { runAction } from '../../app/actions.ts';
import { registry } from '../../app/registry.ts';
import { errorText } from '../../state/notices.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { useSheet } from '../sheet.ts';
import { usePlan } from '../state.ts';
import { backOut, enter, send, useTool } from '../tools/active.ts';
import { focusCanvas } from './input.ts';
import { ToolOptions } from './ToolOptions.tsx';

function EntryField({ example }: { example?: string }): ReactNode {
  const [text, setText] = useState('');
  const [error, setError] = useState<string>();
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' && event.key !== 'Escape') return;
    setText('');
    setError(undefined);
    // A finger has no other way to bring the keyboard back.
    if (!matchMedia('(pointer: coarse)').matches) focusCanvas();
    if (event.key === 'Enter')
      enter(text).catch((refusal: unknown) => setError(capitalised(errorText(refusal))));
    else if (text === '') backOut();
  };
  return (
    <>
      <div className="control plan-entry">
        <input
          aria-label="Type a length, bearing, radius or coordinate"
          placeholder={example}
          value={text}
          autoComplete="off"
          spellCheck={false}
          onChange={(event) => setText(event.target.value)}
          onKeyDown={onKeyDown}
        />
      </div>
      {error && (
        <p className="plan-refusal" role="alert">
          {error}
        </p>
      )}
    </>
  );
}

function ToolCard(): ReactNode {
  const { tool } = useTool();
  const id = usePlan((state) => state.tool);
  const name = registry.actions.find((action) => action.id === `tool-${id}`)?.label ?? 'Place the picture';
  const drawing = (tool.placed?.().length ?? 0) > 0;
  return (
    <div className="plan-card">
      <div className="plan-card-head">
        <p id="plan-prompt" aria-live="polite">
          <strong>{name}</strong> {tool.prompt()}
        </p>
        {drawing && (
          <IconButton
            icon={Undo2}
            label="Take back the last point"
            onClick={() => send((active) => active.back?.())}
          />
        )}
        {tool.canFinish?.() && (
          <Button variant="primary" icon={Check} onClick={() => runAction('finish-drawing')}>
            Finish
          </Button>
        )}
        <IconButton icon={X} label="Back out (Esc)" onClick={backOut} />
      </div>
      <div className="plan-card-options">
        <ToolOptions />
        <EntryField key={id} example={tool.example?.()} />
      </div>
    </div>
  );
}

function FirstSteps(): ReactNode {
  const { draft } = useSheet();
  const steps =
    draft.tracks.length === 0 ? [['track', 'Draw a track']] : [['parallel', 'Add a parallel track']];
  if (!draft.road.alignment) steps.push(['road', 'Draw the road']);
  else if (draft.tracks.length > 0) return null;
  return (
    <div className="plan-card row">
      {steps.map(([tool, label]) => {
        const { id, icon } = registry.actions.find((action) => action.id === `tool-${tool}`)!;
        return (
          <Button key={id} icon={icon} onClick={() => runAction(id)}>
            {label}
          </Button>
        );
      })}
    </div>
  );
}

/** What to do next with the tool in hand, with its settings and a field to type in. */
export function PromptCard(): ReactNode {
  const types = useTool(({ tool }) => tool.type !== undefined);
  return types ? <ToolCard /> : <FirstSteps />;
}
