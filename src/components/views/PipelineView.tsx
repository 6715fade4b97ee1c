import type { JSX } from 'preact';
import { billFigures } from '../../lab/figures/bills.ts';
import type { FigureDefinition } from '../../lab/figures/definition.ts';
import { formatValue } from '../../lab/format.ts';
import { evidenceOf, type Step, stepsOf } from './pipeline-steps.ts';
import { Inline } from './shared/Inline.tsx';
import { Legend } from './shared/Legend.tsx';
import { usePicked } from './shared/picker.ts';
import { percent } from './shared/scale.ts';
import { Why } from './shared/Why.tsx';
import type { ViewProps } from './view.ts';

const COLUMNS: [FigureDefinition, colour: string][] = [
  [billFigures.jobBytesRead, 'read'],
  [billFigures.jobBytesShuffled, 'shuffled'],
  [billFigures.jobBytesWritten, 'rewritten'],
  [billFigures.jobSeconds, 'series-2'],
];

function amount(figure: FigureDefinition, step: Step): number {
  return figure.measure(step.statements) ?? 0;
}

/** A row for each step, with a bar for each kind of work. The run before is drawn in outline. */
export function PipelineView({ statements, before }: ViewProps<'pipeline'>): JSX.Element {
  const [steps, earlier] = [stepsOf(statements), stepsOf(before)];
  const [picked, picker] = usePicked(steps);
  if (steps.length === 0) return <p class="view-empty">No statement read or wrote a table.</p>;

  const ends = COLUMNS.map(([figure]) =>
    Math.max(Number.MIN_VALUE, ...[...steps, ...earlier].map((step) => amount(figure, step))),
  );
  return (
    <figure class="view">
      <div class="pipeline">
        <div class="pipeline-head" aria-hidden="true">
          <span>Step</span>
          {COLUMNS.map(([{ label }]) => (
            <span key={label}>{label}</span>
          ))}
        </div>
        {steps.map((step, index) => {
          const was = earlier.find(({ key }) => key === step.key);
          return (
            <button key={step.key} {...picker.item(index)} class="pipeline-step">
              <span class="pipeline-name">
                <b>{step.name}</b> <small>{step.action}</small>
              </span>
              {COLUMNS.map(([figure, colour], column) => {
                const width = (of: Step): string => percent((100 * amount(figure, of)) / (ends[column] ?? 1));
                return (
                  <span key={figure.label} class="pipeline-cell" style={{ '--ink': `var(--${colour})` }}>
                    <span class="visually-hidden">{figure.label} </span>
                    <span class="pipeline-track">
                      <i style={{ width: width(step) }} />
                      {was && amount(figure, was) > 0 && (
                        <i class="pipeline-was" style={{ width: width(was) }} />
                      )}
                    </span>
                    {formatValue(amount(figure, step) || null, figure.unit)}
                  </span>
                );
              })}
            </button>
          );
        })}
      </div>
      <Legend
        entries={[
          { mark: null, label: 'Each column has its own scale. Time is modelled.' },
          earlier.length > 0 && { mark: <i class="pipeline-was" />, label: 'The run before' },
        ]}
      />
      <Why prompt="Select a step to see its scans, joins and writes.">
        {picked && (
          <dl class="pipeline-evidence">
            {evidenceOf(picked).map(([topic, lines]) => (
              <div key={topic}>
                <dt>{topic}</dt>
                {lines.map((line, index) => (
                  <dd key={index}>
                    <Inline text={line} />
                  </dd>
                ))}
              </div>
            ))}
          </dl>
        )}
      </Why>
    </figure>
  );
}
