import type { ComponentChildren, JSX } from 'preact';
import type { Picker } from './picker.ts';

interface StepperProps {
  picker: Picker;
  /** What one mark stands for. */
  noun: string;
}

/** Reaches marks that are too small for a finger, by buttons that are not. It wraps round at the ends. */
function Stepper({ picker: { count, picked, pick, onKeyDown }, noun }: StepperProps): JSX.Element {
  const button = (name: string, index: number): JSX.Element => (
    <button
      type="button"
      class="button js-only"
      aria-label={`${name} ${noun}`}
      onClick={() => pick((index + count) % count)}
      onKeyDown={onKeyDown}
    />
  );
  return (
    <>
      {button('Previous', (picked ?? 0) - 1)}
      {button('Next', (picked ?? -1) + 1)}
    </>
  );
}

interface Props extends Partial<StepperProps> {
  prompt: string;
  children: ComponentChildren;
}

/** Explains the picked thing. Until there is one, it shows the prompt. Given a picker, it has a stepper too. */
export function Why({ prompt, picker, noun = 'file', children }: Props): JSX.Element {
  const explanation = (
    <div class={children ? 'why' : 'why why-prompt js-only'} aria-live="polite">
      {children || prompt}
    </div>
  );
  if (!picker?.count) return explanation;
  return (
    <div class="stepper">
      {explanation}
      <Stepper picker={picker} noun={noun} />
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
