import type { ReactNode } from 'react';
import { ANSWER_WORDS, checklistOf, type ChecklistItem } from '../../src/rules/checklist.ts';
import { useDocument } from '../state/document.ts';
import { DraftSelect, DraftText } from '../ui/draft-fields.tsx';
import { Section } from '../ui/Section.tsx';
import './panels.css';

const OPTIONS: [string, string][] = [['', 'Not checked'], ...Object.entries(ANSWER_WORDS)];

function Item({ item: { id, text, clause } }: { item: ChecklistItem }): ReactNode {
  return (
    <div className="checklist-item">
      <p>
        {text} <span className="muted">{clause}</span>
      </p>
      <DraftSelect
        label={`Answer: ${text}`}
        layout="bare"
        path={['checklist', id, 'answer']}
        fallback=""
        options={OPTIONS}
      />
      <DraftText label={`Note: ${text}`} layout="bare" path={['checklist', id, 'note']} placeholder="Note" />
    </div>
  );
}

export default function ChecklistPanel(): ReactNode {
  const items = checklistOf(useDocument(({ draft }) => draft));
  return (
    <>
      <Section title={`${items.filter(({ answer }) => !answer).length} of ${items.length} not checked`}>
        <p className="muted">
          Geometry cannot settle these. Your answers are saved with the project and printed in its reports.
        </p>
      </Section>
      {[...new Set(items.map(({ topic }) => topic))].map((topic) => (
        <Section key={topic} title={topic}>
          {items
            .filter((item) => item.topic === topic)
            .map((item) => (
              <Item key={item.id} item={item} />
            ))}
        </Section>
      ))}
    </>
  );
}
