import type { ComponentChildren, JSX } from 'preact';
import type { Picker } from './picker.ts';

interface StepsProps {
  picker: Picker;
  /** What one mark stands for. */
  noun: string;
}

/** Reaches marks that are too small for a finger, by buttons that are not. It wraps round at the ends. */
function Steps({ picker: { count, picked, pick, onKeyDown }, noun }: StepsProps): JSX.Element {
  const button = (name: string, index: number): JSX.Element => (
    <button
      type="button"
      class="button"
      aria-label={name}
      title={name}
      onClick={() => pick((index + count) % count)}
      onKeyDown={onKeyDown}
    />
  );
  return (
    <>
      {button(`Previous ${noun}`, (picked ?? 0) - 1)}
      {button(`Next ${noun}`, (picked ?? -1) + 1)}
    </>
  );
}

interface Props extends Partial<StepsProps> {
  prompt: string;
  children: ComponentChildren;
}

/** A prompt, and under it the explanation of the picked thing. Given a picker, it has Previous and Next too. */
export function Why({ prompt, picker, noun = 'file', children }: Props): JSX.Element {
  return (
    <div>
      <p class="stepper js-only">
        {!!picker?.count && <Steps picker={picker} noun={noun} />}
        {prompt}
      </p>
      <div class="why" aria-live="polite">
        {children}
      </div>
    </div>
  );
}

export function Facts({ facts }: { facts: [name: string, value: string][] }): JSX.Element {
  return (
    <dl class="facts">
      {facts.map(([name, value], index) => (
        <div key={index}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
