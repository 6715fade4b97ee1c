import type { JSX } from 'preact';
import { useId, useMemo } from 'preact/hooks';
import { formatNumber } from '../../lab/format.ts';
import { type KnobValue, readKnob } from '../../lab/knobs/knob.ts';
import { listStops, nearestStop, positionOf } from '../../lab/knobs/scale.ts';
import type { Knob, KnobOf } from '../../lab/knobs/schema.ts';

interface ControlProps<Type extends Knob['type']> {
  knob: KnobOf<Type>;
  value: KnobValue | null;
  onChange: (value: KnobValue) => void;
}

function valueText(texts: string[], unit = ''): string {
  const grouped = texts.map((text) => (/^\d{5,}$/.test(text) ? formatNumber(Number(text)) : text));
  return grouped.join(' to ') + (unit === '%' ? unit : ` ${unit}`);
}

/** A slider has one thumb, and a range two on the same track. */
function Slider({ knob, value, onChange }: ControlProps<'slider' | 'range'>): JSX.Element {
  const stops = useMemo(() => listStops(knob.stops), [knob]);
  const names = knob.type === 'range' ? [`${knob.label}, from`, `${knob.label}, to`] : [knob.label];
  const texts = value === null ? [] : [value].flat().map(String);
  const indexes = names.map((_, thumb) => nearestStop(stops, positionOf(texts[thumb] ?? '') ?? 0));
  const shares = indexes.map((index) => index / (stops.length - 1));

  const move = (thumb: number, index: number): void => {
    const text = stops[index] ?? '';
    // A thumb pushes the other along, so neither can be stranded beneath its twin.
    const [from = text, to = text] = texts;
    const [low = 0, high = 0] = indexes;
    if (knob.type === 'slider') onChange(text);
    else onChange(thumb === 0 ? [text, index > high ? text : to] : [index < low ? text : from, text]);
  };

  return (
    <>
      <div class="knob-head">
        <span>{knob.label}</span>
        <span class="knob-value">{texts.length > 0 && valueText(texts, knob.unit)}</span>
      </div>
      <div
        class="knob-track"
        data-thumbs={names.length}
        style={{ '--from': shares.at(-2) ?? 0, '--to': shares.at(-1) }}
      >
        {names.map((name, thumb) => (
          <input
            key={name}
            type="range"
            min={0}
            max={stops.length - 1}
            value={indexes[thumb]}
            aria-label={name}
            aria-valuetext={texts[thumb]}
            onInput={(event) => move(thumb, event.currentTarget.valueAsNumber)}
          />
        ))}
      </div>
    </>
  );
}

function Switch({ knob, value, onChange }: ControlProps<'switch'>): JSX.Element {
  return (
    <button
      type="button"
      class="knob-switch"
      role="switch"
      aria-checked={value === true}
      onClick={() => onChange(!value)}
    >
      {knob.label}
    </button>
  );
}

function Choice({ knob, value, onChange }: ControlProps<'choice'>): JSX.Element {
  const name = useId();
  return (
    <>
      <div class="knob-head">{knob.label}</div>
      <div class="knob-options" role="radiogroup" aria-label={knob.label}>
        {knob.options.map(({ label }) => (
          <label key={label}>
            {/* A render during the click unchecks it, and then no change event comes. Arrow keys click too. */}
            <input type="radio" name={name} checked={value === label} onClick={() => onChange(label)} />
            {label}
          </label>
        ))}
      </div>
    </>
  );
}

interface Props {
  knobs: Knob[];
  sql: string;
  awake: boolean;
  setKnob: (id: string, value: KnobValue) => void;
}

export function Knobs({ knobs, sql, awake, setKnob }: Props): JSX.Element | null {
  if (knobs.length === 0) return null;
  return (
    <div class="lab-knobs">
      {knobs.map((knob) => {
        const value = readKnob(knob, sql);
        const control = { value, onChange: (next: KnobValue) => setKnob(knob.id, next) };
        return (
          <fieldset
            key={knob.id}
            class="knob"
            data-knob={knob.id}
            data-lost={value === null || undefined}
            disabled={!awake || value === null}
          >
            {'stops' in knob && <Slider knob={knob} {...control} />}
            {knob.type === 'switch' && <Switch knob={knob} {...control} />}
            {knob.type === 'choice' && <Choice knob={knob} {...control} />}
            {value === null && (
              <p class="knob-lost">
                This edits <code>{knob.pattern.replaceAll('{}', '…')}</code>, which your SQL no longer holds
                with a value that it knows. Reset brings it back.
              </p>
            )}
          </fieldset>
        );
      })}
    </div>
  );
}
