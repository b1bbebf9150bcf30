import { ClipboardPaste, FolderOpen, Keyboard } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { attempt } from '../app/actions.ts';
import { EXAMPLES, openExample } from '../app/examples.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { pickSurveys } from './pick.ts';
import { openSurveys } from './store.ts';

const named = (how: string): string =>
  `${how} ${new Date().toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' })}`;

const BLANK_BOOK = [
  ['Chainage', 'Left', 'Centre', 'Right', 'Code'],
  ['', '', '', '', ''],
];

function PasteDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [text, setText] = useState('');
  const open = (): unknown => openSurveys([{ name: named('Pasted'), bytes: new TextEncoder().encode(text) }]);
  const footer = (
    <Button variant="primary" disabled={text.trim() === ''} onClick={open}>
      Check
    </Button>
  );
  return (
    <Dialog title="Paste rows" onClose={onClose} footer={footer}>
      <label htmlFor="pasted-rows">
        Rows from a spreadsheet or a message, with their headings if they have any
      </label>
      <div className="control">
        <textarea
          id="pasted-rows"
          rows={10}
          autoFocus
          spellCheck={false}
          placeholder={'Chainage\tLevel\tCode\n49\t41.98\n50\t42.00\tRail'}
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
      </div>
    </Dialog>
  );
}

/** The ways to bring in levels. */
export function NewSurvey(): ReactNode {
  const [pasting, setPasting] = useState(false);
  const example = EXAMPLES.find(({ file }) => file.endsWith('.csv'))!;
  return (
    <section className="survey-card">
      <h2 className="survey-question">Will a lorry ground?</h2>
      <p className="muted">
        Bring the levels as you have them: CSV, text or Excel; a level book or a point list; one survey or
        hundreds. They stay on this device.
      </p>
      <div className="survey-ways">
        <Button
          variant="primary"
          icon={FolderOpen}
          onClick={() => attempt(async () => openSurveys(await pickSurveys(true)))}
        >
          Open files
        </Button>
        <Button icon={ClipboardPaste} onClick={() => setPasting(true)}>
          Paste rows
        </Button>
        <Button icon={Keyboard} onClick={() => openSurveys([{ name: named('Typed'), rows: BLANK_BOOK }])}>
          Type levels
        </Button>
        <Button onClick={() => attempt(() => openExample(example))}>Try a made-up example</Button>
      </div>
      {pasting && <PasteDialog onClose={() => setPasting(false)} />}
    </section>
  );
}
