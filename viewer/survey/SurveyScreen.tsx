import './survey.css';
import { ArrowLeft, House, Map } from 'lucide-react';
import type { ReactNode } from 'react';
import { useOffline } from '../offline/register.ts';
import { useDocument } from '../state/document.ts';
import { showScreen } from '../state/workspace.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Notice, StatusBadge } from '../ui/Status.tsx';
import { titleOf } from './saved.ts';
import { showSurvey, useSurveys } from './store.ts';
import { SurveyList } from './SurveyList.tsx';
import { SurveyView } from './SurveyView.tsx';

export default function SurveyScreen(): ReactNode {
  const { loaded, surveys, current, unsaved } = useSurveys();
  const offline = useOffline((state) => state.ready);
  const designing = useDocument(({ id }) => id !== '');
  const saved = surveys.find(({ id }) => id === current);
  return (
    <div className="survey-screen">
      <header className="survey-bar">
        <IconButton icon={House} label="Levelcross home" onClick={() => showScreen('start')} />
        {designing && (
          <IconButton icon={Map} label="Back to the crossing" onClick={() => showScreen('design')} />
        )}
        <h1>{saved ? titleOf(saved) : 'Level surveys'}</h1>
        {saved && (
          <Button icon={ArrowLeft} onClick={() => showSurvey()}>
            Surveys
          </Button>
        )}
        {!saved && offline && <StatusBadge status="pass">Works offline</StatusBadge>}
      </header>
      {unsaved && (
        <Notice tone="error">
          This browser is not keeping your surveys: its storage is full or refused. Download any typed levels
          from the Levels tab before you close the page.
        </Notice>
      )}
      {loaded && (saved ? <SurveyView key={saved.id} saved={saved} /> : <SurveyList surveys={surveys} />)}
    </div>
  );
}
