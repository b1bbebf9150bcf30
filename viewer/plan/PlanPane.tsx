import './plan.css';
import type { ReactNode } from 'react';
import { Guard } from '../app/Guard.tsx';
import { useSize } from '../ui/use-size.ts';
import { provideCommands } from './actions.ts';
import * as commands from './commands.ts';
import { ElementTable } from './inspectors/ElementTable.tsx';
import { usePlan } from './state.ts';
import { Canvas } from './view/Canvas.tsx';
import { PromptCard } from './view/PromptCard.tsx';
import { QuestionField } from './view/QuestionField.tsx';
import { StatusBar } from './view/StatusBar.tsx';

provideCommands(commands);

export default function PlanPane(): ReactNode {
  const showTable = usePlan((state) => state.showTable);
  const [cardRef, card] = useSize();
  return (
    <section className="plan" aria-label="Plan">
      <div className="plan-sheet">
        <Canvas covered={card} />
        <div className="plan-corner" ref={cardRef}>
          <PromptCard />
        </div>
        <QuestionField />
      </div>
      {showTable && (
        <Guard name="element table">
          <ElementTable />
        </Guard>
      )}
      <StatusBar />
    </section>
  );
}
