import type { JSX } from 'preact';
import { plural } from '../../lab/format.ts';
import { headline } from '../../lab/headline.ts';
import { Checks, NoWriters, writersOf } from './race-writers.tsx';
import { usePicker } from './shared/picker.ts';
import { Summary } from './shared/Summary.tsx';
import { Why } from './shared/Why.tsx';
import type { ViewProps } from './view.ts';

/** Each attempt is a bar, from the version that it read to the one that it made or lost to. */
export function AttemptsView({ statements }: ViewProps<'attempts'>): JSX.Element {
  const writers = writersOf(statements);
  const bars = writers.flatMap(({ name, sql, attempts }) =>
    attempts.map((attempt) => ({ name, sql, attempt })),
  );
  const picker = usePicker(bars.length);
  const shown = bars.at(picker.picked ?? -1);
  if (!shown) return <NoWriters />;

  // Versions of different tables share no axis.
  const drawn = bars.filter(({ attempt }) => attempt.table === shown.attempt.table);
  const first = Math.min(...drawn.map(({ attempt }) => attempt.readVersion));
  const steps = Math.max(...drawn.map(({ attempt }) => attempt.version)) - first;
  return (
    <figure class="view">
      <figcaption class="view-head">
        <code>{shown.attempt.table}</code> <span>Each bar is one run of a statement</span>
      </figcaption>
      <div class="attempts" style={{ '--steps': steps }}>
        {writers.map(({ name }) => (
          <div key={name}>
            <b class="race-name">{name}</b>
            {bars.map(({ attempt, name: own }, index) => {
              const { readVersion, version, exception, table } = attempt;
              if (own !== name || table !== shown.attempt.table) return null;
              return (
                <button
                  key={index}
                  {...picker.mark(index)}
                  class="race-end"
                  data-lost={!!exception}
                  style={{ gridColumn: `${readVersion - first + 2} / ${version - first + 2}` }}
                  aria-label={`${name} from version ${readVersion}: ${exception ? `fails with ${exception}` : `commits version ${version}`}`}
                >
                  {exception ? 'Fails' : 'Commits'}
                </button>
              );
            })}
          </div>
        ))}
        <div class="axis">
          {Array.from({ length: steps + 1 }, (_, step) => (
            <small key={step}>{first + step < 0 ? '' : `v${first + step}`}</small>
          ))}
        </div>
      </div>
      <Summary>
        {writers.map(
          ({ name, attempts }) =>
            `${name} ${attempts.at(-1)?.exception ? 'fails' : 'commits'} after ${plural(attempts.length, 'attempt')}. `,
        )}
      </Summary>
      <Why prompt="Select an attempt to see its checks." picker={picker} noun="attempt">
        <p>
          <b class="race-name">{shown.name}</b> <code>{headline(shown.sql, 90)}</code>
        </p>
        <Checks {...shown} writers={writers} />
      </Why>
    </figure>
  );
}
