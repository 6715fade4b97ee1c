import type { JSX } from 'preact';
import type { StatementReport } from '../../engine/report.ts';
import { definitionOf, type Figure, labelOf } from '../../lab/figures/index.ts';
import { formatValue, plural } from '../../lab/format.ts';
import { queriesByWrites } from '../../lab/trend.ts';
import { Axis, Grid } from './shared/Axis.tsx';
import { Legend } from './shared/Legend.tsx';
import { usePicker } from './shared/picker.ts';
import { Summary } from './shared/Summary.tsx';
import { linearScale, percent, polylinePoints, tickFormat } from './shared/scale.ts';
import { Facts, Why } from './shared/Why.tsx';
import type { ViewProps } from './view.ts';

type Queries = Map<number, StatementReport>;

interface Line {
  table: string;
  /** Picks its colour and the shape of its marks, from 1 to 4. */
  style: number;
  /** By the number of writes before it. */
  queries: Queries;
  /** Those of the last whole run, which hold the axes still while the next is drawn. */
  whole: Queries;
}

function measured(figure: Figure, query: StatementReport | undefined): number | null {
  return query ? definitionOf(figure).measure([query]) : null;
}

function nameOf(figure: Figure, { table }: Line): string {
  return `${labelOf(figure)} (${table})`;
}

function textOf(figure: Figure, { queries }: Line, step: number): string {
  return formatValue(measured(figure, queries.get(step)), definitionOf(figure).unit);
}

function Chart({
  figure,
  lines,
  xOf,
}: {
  figure: Figure;
  lines: Line[];
  xOf: (step: number) => number;
}): JSX.Element {
  const { unit, kind } = definitionOf(figure);
  const pointsOf = (queries: Queries): { step: number; value: number }[] =>
    [...queries].flatMap(([step, query]) => {
      const value = measured(figure, query);
      return value === null ? [] : { step, value };
    });
  const series = lines.map(({ queries }) => pointsOf(queries));
  const inReach = [...series, ...lines.map(({ whole }) => pointsOf(whole))].flat();
  const y = linearScale(0, Math.max(0, ...inReach.map(({ value }) => value)), {
    ticks: 3,
    nice: true,
    whole: unit === 'count',
    format: tickFormat(unit),
  });
  return (
    <div class="sweep-chart">
      <p class="trend-title">
        {labelOf(figure)} <span>by the query, {kind}</span>
      </p>
      <Grid ticks={y.ticks} side="left" />
      <Axis ticks={y.ticks} side="left" />
      {series.map((points, index) => (
        <div key={index} data-series={lines[index]?.style}>
          <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
            <polyline
              points={polylinePoints(points.map(({ step, value }) => ({ x: xOf(step), y: y.at(value) })))}
            />
          </svg>
          {points.map(({ step, value }) => (
            <i
              key={step}
              class="sweep-mark"
              style={{ left: percent(xOf(step)), bottom: percent(y.at(value)) }}
            />
          ))}
        </div>
      ))}
    </div>
  );
}

/** Figures of a script's queries against the writes before them, with a line for each table. */
export function TrendView({ options, statements, soFar = statements }: ViewProps<'trend'>): JSX.Element {
  const drawn = queriesByWrites(soFar);
  const lines = [...queriesByWrites(statements)].map(
    ([table, whole], index): Line => ({
      table,
      queries: drawn.get(table) ?? new Map(),
      whole,
      style: (index % 4) + 1,
    }),
  );
  const count =
    Math.max(0, ...lines.flatMap(({ queries, whole }) => [...queries.keys(), ...whole.keys()])) + 1;
  const picker = usePicker(count);
  if (lines.length === 0) return <p class="view-empty">No query read a table.</p>;

  const steps = [...Array(count).keys()];
  const xOf = (step: number): number => (100 * (step + 0.5)) / count;
  const titleOf = (step: number): string =>
    step === 0 ? `Before any ${options.step}` : `After ${plural(step, options.step)}`;
  const factsOf = (step: number): [string, string][] =>
    options.figures.flatMap((figure) =>
      lines.map((line): [string, string] => [nameOf(figure, line), textOf(figure, line, step)]),
    );
  const { picked } = picker;
  return (
    <figure class="view trend">
      <Legend
        entries={lines.map(({ table, style }) => ({
          mark: <i class="sweep-mark" data-series={style} />,
          label: table,
        }))}
      />
      <div class="sweep" data-charts={options.figures.length}>
        <div class="sweep-plots">
          {options.figures.map((figure) => (
            <Chart key={figure.name} figure={figure} lines={lines} xOf={xOf} />
          ))}
          {steps.map((step) => (
            <button
              key={step}
              {...picker.mark(step)}
              class="sweep-column"
              style={{ left: percent((100 * step) / count), width: percent(100 / count) }}
              aria-label={titleOf(step)}
            />
          ))}
        </div>
        <Axis
          side="bottom"
          ticks={steps
            .filter((step) => step % Math.ceil(count / 12) === 0)
            .map((step) => ({ at: xOf(step), label: `${step}` }))}
        />
        <p class="axis-name">{options.step}s so far</p>
      </div>
      <Summary>
        {titleOf(0)}, and then after each.{' '}
        {options.figures.flatMap((figure) =>
          lines.map(
            (line) =>
              `${nameOf(figure, line)}: ${steps.map((step) => textOf(figure, line, step)).join(', ')}. `,
          ),
        )}
      </Summary>
      <Why prompt="Select a point to see its figures." picker={picker} noun="point">
        {picked !== null && (
          <>
            <strong>{titleOf(picked)}</strong>
            <Facts facts={factsOf(picked)} />
          </>
        )}
      </Why>
    </figure>
  );
}
