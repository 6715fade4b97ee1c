import type { JSX } from 'preact';
import { useContext, useState } from 'preact/hooks';
import { definitionOf, labelOf } from '../../lab/figures/index.ts';
import { formatCompact, formatValue, plural } from '../../lab/format.ts';
import { knobById, readKnob } from '../../lab/knobs/knob.ts';
import { positionOf } from '../../lab/knobs/scale.ts';
import { hasSameRows, type SweepPoint } from '../../lab/sweep.ts';
import { type Series, SweepChart } from './SweepChart.tsx';
import { Axis } from './shared/Axis.tsx';
import { EditorSql } from './shared/editor-sql.ts';
import { Legend } from './shared/Legend.tsx';
import { usePicker } from './shared/picker.ts';
import { Summary } from './shared/Summary.tsx';
import { extentStyle, linearScale, logScale, percent, type Tick } from './shared/scale.ts';
import { Facts, Why } from './shared/Why.tsx';
import type { ViewProps } from './view.ts';

/** In percent of the width. */
const MARGIN = 5;
const LABEL_GAP = 11;

function thinned(ticks: Tick[]): Tick[] {
  const kept: Tick[] = [];
  for (const tick of ticks) if (tick.at - (kept.at(-1)?.at ?? -Infinity) >= LABEL_GAP) kept.push(tick);
  return kept;
}

function factsOf(point: SweepPoint, series: Series[]): [string, string][] {
  return series.map(({ figure, index }) => [
    labelOf(figure),
    formatValue(point.figures[index] ?? null, definitionOf(figure).unit),
  ]);
}

function describePoint(point: SweepPoint | undefined, series: Series[]): string {
  return point
    ? (point.error ??
        factsOf(point, series)
          .map((fact) => fact.join(' '))
          .join('; '))
    : 'not run yet';
}

function describeExtremes({ figure, index }: Series, points: SweepPoint[]): string {
  const ranked = points
    .flatMap(({ label, value, figures: { [index]: amount = null } }) =>
      value === null || amount === null ? [] : { label, amount },
    )
    .sort((a, b) => a.amount - b.amount)
    .map(({ label, amount }) => `${label} (${formatValue(amount, definitionOf(figure).unit)})`);
  return ranked[0] ? `${labelOf(figure)}: least at ${ranked[0]}, most at ${ranked.at(-1)}. ` : '';
}

function rowsNote(points: SweepPoint[], total: number, expectSame: boolean): string {
  if (points.length < total) return `${points.length} of ${plural(total, 'run')}`;
  const failed = points.filter(({ error }) => error).length;
  if (failed > 0) return `${failed} of ${plural(total, 'run')} failed`;
  const same = points.map((point) => hasSameRows(point, points));
  if (!expectSame || same.includes(null)) return `${plural(total, 'run')} of the script`;
  return `${plural(total, 'run')}, ${same.includes(false) ? 'whose rows differ' : 'all with the same rows'}`;
}

function logNote(across: boolean, up: boolean): string {
  return across && up
    ? 'Both axes are logarithmic'
    : `The ${across ? 'horizontal' : 'vertical'} axis is logarithmic`;
}

/** The lab's figures at every value of a knob, each point a real run. */
export function SweepView({ options, lab, sweep, setKnob }: ViewProps<'sweep'>): JSX.Element {
  const sql = useContext(EditorSql);
  const knob = knobById(lab.knobs, lab.sweep?.knob ?? '');
  const stops = sweep.cases.filter(({ value }) => value !== null);
  const value = readKnob(knob, sql);
  const place = stops.findIndex((stop) => stop.value === value);
  const [asked, setAsked] = useState(false);
  const picker = usePicker(stops.length, {
    current: place < 0 ? undefined : place,
    onPick: (index) => {
      setAsked(true);
      setKnob(knob.id, stops[index]?.value ?? '');
    },
  });
  if (stops.length === 0)
    return <p class="view-empty">There is nothing to sweep: the SQL has lost “{knob.label}”.</p>;

  const series = lab.figures
    .map((figure, index) => ({ figure, index }))
    .filter(({ figure }) => options.figures?.includes(figure.name) ?? true)
    .map((each, order): Series => ({ ...each, style: (order % 4) + 1 }));
  const charts = [...Map.groupBy(series, ({ figure }) => definitionOf(figure).unit)];

  const numeric = knob.type === 'slider';
  const position = (label: string): number =>
    (numeric ? positionOf(label) : null) ?? stops.findIndex((stop) => stop.label === label);
  const positions = stops.map(({ label }) => position(label));
  const logX = options.logX && Math.min(...positions) > 0;
  const scale = (logX ? logScale : linearScale)(Math.min(...positions), Math.max(...positions));
  const xOf = ({ label }: { label: string }): number =>
    MARGIN + scale.at(position(label)) * (1 - MARGIN / 50);
  const xs = stops.map(xOf);
  const edge = (index: number): number =>
    ((xs[index - 1] ?? -(xs[0] ?? 0)) + (xs[index] ?? 200 - (xs.at(-1) ?? 0))) / 2;
  const short = (label: string): string => (Number(label) >= 1000 ? formatCompact(Number(label)) : label);

  const current =
    stops[place] ?? (numeric && positionOf(String(value)) !== null ? { label: String(value) } : null);
  const pointAt = (label?: string): SweepPoint | undefined =>
    sweep.points.find((point) => point.label === label);
  const explained = asked ? pointAt(current?.label) : undefined;
  const baselines = sweep.cases.filter((each) => each.value === null);

  return (
    <figure class="view">
      <Legend
        entries={[
          ...series.map(({ figure, style }) => ({
            mark: <i class="sweep-mark" data-series={style} />,
            label: `${labelOf(figure)}, ${definitionOf(figure).kind}`,
          })),
          (logX || options.logY) && { mark: null, label: logNote(logX, options.logY) },
        ]}
      />
      <div class="sweep" data-charts={charts.length}>
        <div class="sweep-plots">
          {charts.map(([unit, members]) => (
            <SweepChart key={unit} series={members} sweep={sweep} xOf={xOf} log={options.logY} />
          ))}
          {current && (
            <div class="sweep-current" style={{ left: percent(xOf(current)) }}>
              <span>{short(current.label)}</span>
            </div>
          )}
          {stops.map(({ label }, index) => (
            <button
              key={label}
              {...picker.mark(index)}
              class="sweep-column"
              style={extentStyle([edge(index), edge(index + 1)])}
              aria-pressed={label === current?.label}
              aria-label={`${knob.label} ${label}: ${describePoint(pointAt(label), series)}`}
            />
          ))}
        </div>
        <Axis
          side="bottom"
          ticks={thinned(stops.map((stop) => ({ at: xOf(stop), label: short(stop.label) })))}
        />
        <p class="axis-name">
          {knob.label}
          {'unit' in knob && knob.unit && ` (${knob.unit})`}
        </p>
      </div>
      <p key={sweep.points.length} class="view-note">
        {rowsNote(sweep.points, sweep.cases.length, lab.sweep?.sameRows ?? true)}.
      </p>
      <Summary>{series.map((each) => describeExtremes(each, sweep.points))}</Summary>
      {baselines.map(({ label }) => (
        <p key={label} class="view-note">
          <strong>{label}</strong> (dashed):{' '}
          {describePoint(pointAt(label) ?? sweep.earlier.find((point) => point.label === label), series)}
        </p>
      ))}
      <Why prompt="Select a point to put its value in the SQL." picker={picker} noun="point">
        {explained && (
          <>
            <p>
              <strong>
                {knob.label}: {explained.label}.
              </strong>{' '}
              {explained.error}
              {hasSameRows(explained, sweep.points) === false && 'Its rows differ from the first run’s.'}
            </p>
            <Facts facts={factsOf(explained, series)} />
          </>
        )}
      </Why>
    </figure>
  );
}
