import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { dismiss, useNotices } from '../state/notices.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Notice } from '../ui/Status.tsx';
import { attempt } from './actions.ts';

export function Messages(): ReactNode {
  const messages = useNotices((state) => state.messages);
  return (
    <div className="messages" aria-live="polite">
      {messages.map((message) => (
        <Notice key={message.text} tone={message.tone}>
          <p>{message.text}</p>
          {message.action && (
            <Button onClick={() => void attempt(message.action!.run)}>{message.action.label}</Button>
          )}
          <IconButton icon={X} label="Dismiss" onClick={() => dismiss(message)} />
        </Notice>
      ))}
    </div>
  );
}
