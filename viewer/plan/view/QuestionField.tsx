import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { NumberField, TextField } from '../../ui/fields.tsx';
import { ask, usePlan, type Question } from '../state.ts';
import { toScreen } from './camera.ts';
import { focusCanvas } from './input.ts';

/** Pixels. */
const SIZE = { number: 190, text: 260, height: 66 };

function Field({ question }: { question: Question }): ReactNode {
  const camera = usePlan((state) => state.camera);
  const width = question.quantity ? SIZE.number : SIZE.text;
  const { x, y } = toScreen(camera, question.at);
  const left = Math.max(4, Math.min(camera.width - width - 4, x - width / 2));
  const top = Math.max(4, Math.min(camera.height - SIZE.height - 4, y - SIZE.height / 2));
  const close = (): void => {
    if (usePlan.getState().question !== question) return;
    ask(undefined);
    focusCanvas();
  };
  const closing =
    <Value,>(answer: (value: Value) => void) =>
    (value: Value): void => {
      // Leaving the field commits it, which Escape and a first answer have made too late.
      if (usePlan.getState().question === question) answer(value);
      close();
    };
  // A field that was changed closes when its answer is taken, and stays to explain a refusal.
  const [changed, setChanged] = useState(false);
  const onKeyDown = ({ key }: KeyboardEvent): void => {
    if (key === 'Escape' || (key === 'Enter' && !changed)) close();
  };
  const common = { label: question.label, layout: 'wide', autoFocus: true } as const;
  return (
    <div
      className="plan-question"
      style={{ left, top, width }}
      onKeyDown={onKeyDown}
      onChange={() => setChanged(true)}
      onBlur={() => changed || ask(undefined)}
    >
      {question.quantity ? (
        <NumberField
          {...common}
          quantity={question.quantity}
          value={question.value}
          min={question.min}
          max={question.max}
          onCommit={closing(question.answer)}
        />
      ) : (
        <TextField {...common} value={question.value} onCommit={closing(question.answer)} />
      )}
    </div>
  );
}

/** The field that opens over a dimension or a note. */
export function QuestionField(): ReactNode {
  const question = usePlan((state) => state.question);
  return question && <Field key={`${question.at.x} ${question.at.y}`} question={question} />;
}
