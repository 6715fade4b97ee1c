import type { JSX } from 'preact';
import { definitionOf, type Figure } from '../../lab/figures/index.ts';
import type { SweepPoint } from '../../lab/sweep.ts';
import { Axis, Grid } from './shared/Axis.tsx';
import { linearScale, logScale, percent, polylinePoints, type Scale, tickFormat } from './shared/scale.ts';
import type { SweepState } from './view.ts';

export interface Series {
  figure: Figure;
  /** Its place among the lab's figures. */
  index: number;
  /** Picks its colour and the shape of its marks, from 1 to 4. */
  style: number;
}

interface Props {
  /** All in one unit. */
  series: Series[];
  sweep: SweepState;
  xOf: (point: Pick<SweepPoint, 'label'>) => number;
  log: boolean;
}

function verticalScale(series: Series[], points: SweepPoint[], log: boolean): Scale {
  const unit = series[0] ? definitionOf(series[0].figure).unit : 'count';
  const values = points.flatMap(({ figures }) => series.flatMap(({ index }) => figures[index] || []));
  const options = { ticks: 4, nice: true, format: tickFormat(unit) };
  if (values.length === 0) return linearScale(0, 1, { ...options, whole: true });
  const max = Math.max(...values);
  return log
    ? logScale(Math.min(...values), max, options)
    : linearScale(0, max, { ...options, whole: unit === 'count' });
}

export function SweepChart({ series, sweep, xOf, log }: Props): JSX.Element {
  const earlier = sweep.points.length < sweep.cases.length ? sweep.earlier : [];
  const y = verticalScale(series, [...sweep.points, ...earlier], log);
  const place = (points: SweepPoint[], index: number): (SweepPoint & { x: number; y: number })[] =>
    points.flatMap((point) => {
      const figure = point.figures[index] ?? null;
      return figure === null ? [] : { ...point, x: xOf(point), y: figure > 0 ? y.at(figure) : 0 };
    });
  const line = (points: SweepPoint[], index: number): string =>
    polylinePoints(place(points, index).filter(({ value }) => value !== null));

  return (
    <div class="sweep-chart">
      <Grid ticks={y.ticks} side="left" />
      <Axis ticks={y.ticks} side="left" />
      {series.map(({ index, style }) => (
        <div key={index} data-series={style}>
          <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
            <polyline class="sweep-earlier" points={line(earlier, index)} />
            <polyline points={line(sweep.points, index)} />
          </svg>
          {place(sweep.points, index).map((point) =>
            point.value !== null ? (
              <i
                key={point.label}
                class="sweep-mark"
                style={{ left: percent(point.x), bottom: percent(point.y) }}
              />
            ) : (
              !!point.figures[index] && (
                <span key={point.label} class="sweep-baseline" style={{ bottom: percent(point.y) }}>
                  <span>{point.label}</span>
                </span>
              )
            ),
          )}
        </div>
      ))}
    </div>
  );
}
