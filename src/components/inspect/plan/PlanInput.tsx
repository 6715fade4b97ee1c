import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import { plural } from '../../../lab/format.ts';
import { useDrop } from '../../site/drop.ts';
import { FileButton } from '../../site/FileButton.tsx';
import type { PlanSlot } from './slot.ts';

interface Props {
  label: string;
  slot: PlanSlot;
  example: string;
}

export function PlanInput({ label, slot, example }: Props): JSX.Element {
  const id = useId();
  const drop = useDrop(({ files }) => slot.open(files[0]));
  return (
    <div class="plan-input" {...drop}>
      <label for={id}>{label}</label>
      <textarea
        id={id}
        rows={slot.inspection ? 4 : 9}
        wrap="off"
        spellcheck={false}
        autocapitalize="off"
        placeholder={'== Physical Plan ==\nPaste the output of EXPLAIN or explain(), or drop a file.'}
        value={slot.text}
        onInput={({ currentTarget }) => slot.setText(currentTarget.value)}
      />
      <div class="actions inspect-tools">
        <FileButton label="Open a file" onFiles={(files) => slot.open(files[0])} />
        <button type="button" class="button" onClick={() => slot.setText(slot.text ? '' : example)}>
          {slot.text ? 'Clear' : 'Try an example'}
        </button>
      </div>
      <p class="visually-hidden" role="status">
        {slot.inspection && `${label} has ${plural(slot.inspection.findings.length, 'finding')}.`}
      </p>
      <div role="alert">{slot.error && <p class="inspect-error">{slot.error}</p>}</div>
    </div>
  );
}
