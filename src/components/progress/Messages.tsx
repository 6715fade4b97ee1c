import type { JSX } from 'preact';
import { InputError } from '../../plan/errors.ts';

export interface Message {
  text: string;
  isError: boolean;
}

export function refusal(error: unknown, outcome: string): Message {
  if (!(error instanceof InputError)) throw error;
  return { text: `${error.message} ${outcome}`, isError: true };
}

export function Messages({ messages }: { messages: Message[] }): JSX.Element {
  return (
    <div class="progress-messages" aria-live="polite">
      {messages.map(({ text, isError }, index) => (
        <p key={index} role={isError ? 'alert' : undefined}>
          {text}
        </p>
      ))}
    </div>
  );
}
