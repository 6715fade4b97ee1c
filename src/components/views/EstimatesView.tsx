import type { JSX } from 'preact';
import type { OperatorEstimate } from '../../engine/report.ts';
import { errorFactor } from '../../lab/figures/estimates.ts';
import { formatBytes, formatCompact, formatNumber } from '../../lab/format.ts';
import { Axis, Grid } from './shared/Axis.tsx';
import { Checklist } from './shared/Checklist.tsx';
import { Inline } from './shared/Inline.tsx';
import { Legend } from './shared/Legend.tsx';
import { usePicked } from './shared/picker.ts';
import { linearScale, logScale, percent, type Scale } from './shared/scale.ts';
import { Facts, Why } from './shared/Why.tsx';
import type { ViewProps } from './view.ts';

/** The optimizer tests every join key for NULL. Where that removes no row, it would only crowd the picture. */
function withoutIdleNullChecks(operators: OperatorEstimate[]): OperatorEstimate[] {
  const isIdle = (
    { operator, detail, actualRows, estimatedRows }: OperatorEstimate,
    index: number,
  ): boolean => {
    const input = operators[index + 1];
    return (
      operator === 'Filter' &&
      detail.split(' AND ').every((term) => term.endsWith(' IS NOT NULL')) &&
      input?.operator === 'Relation' &&
      input.actualRows === actualRows &&
      input.estimatedRows === estimatedRows
    );
  };
  const idle = operators.map(isIdle);
  return operators.flatMap((each, index) =>
    idle[index] ? [] : { ...each, depth: each.depth - Number(idle[index - 1] ?? false) },
  );
}

function gradeOf(factor: number | null): string {
  if (factor === null) return 'none';
  if (factor < 2) return 'close';
  return factor < 10 ? 'off' : 'far';
}

function rowsText(rows: number | null): string {
  if (rows === null) return '–';
  return rows < 1e6 ? formatNumber(rows) : formatCompact(rows);
}

function errorText(operator: OperatorEstimate): string {
  const factor = errorFactor(operator);
  if (factor === null) return '–';
  const size = factor < 10 ? String(Number(factor.toFixed(1))) : formatCompact(Math.round(factor));
  if (size === '1') return '1×';
  return `${size}× ${(operator.estimatedRows ?? 0) > (operator.actualRows ?? 0) ? 'high' : 'low'}`;
}

function Track({ operator, scale }: { operator: OperatorEstimate; scale: Scale }): JSX.Element {
  const [guess = null, actual = null] = [operator.estimatedRows, operator.actualRows].map((rows) =>
    rows === null ? null : scale.at(rows),
  );
  return (
    <span class="estimate-track">
      {actual !== null && <i class="estimate-bar" style={{ width: percent(actual) }} />}
      {guess !== null && actual !== null && (
        <i
          class="estimate-gap"
          style={{ left: percent(Math.min(guess, actual)), width: percent(Math.abs(guess - actual)) }}
        />
      )}
      {guess !== null && <i class="estimate-mark" style={{ left: percent(guess) }} />}
    </span>
  );
}

function Explanation({ operator }: { operator: OperatorEstimate }): JSX.Element {
  return (
    <>
      {operator.steps.map((step, index) => (
        <p key={index}>
          <Inline text={step} />
        </p>
      ))}
      <Facts facts={[['Size that Spark plans with', formatBytes(operator.estimatedBytes)]]} />
    </>
  );
}

/** The plan's operators, each with the rows that it gave as a bar, and the rows that Spark expected as a diamond. */
export function EstimatesView({ options, statements, before }: ViewProps<'estimates'>): JSX.Element {
  const statement = statements.findLast(({ estimates }) => estimates.length > 0);
  const operators = withoutIdleNullChecks(statement?.estimates ?? []);
  const [picked, picker] = usePicked(operators);
  if (!statement) return <p class="view-empty">Run a query to see its operators.</p>;
  const counts = [...operators, ...before.flatMap(({ estimates }) => estimates)].flatMap((each) =>
    options.axis === 'log' ? [each.actualRows, each.estimatedRows] : [each.actualRows],
  );
  const most = Math.max(10, ...counts.map((rows) => rows ?? 0));
  const scale =
    options.axis === 'log' ? logScale(1, most, { nice: true, ticks: 4 }) : linearScale(0, most, { ticks: 3 });
  const failed = statement.joinOrders.flatMap(({ checks }) => checks).filter(({ passed }) => !passed);
  return (
    <>
      <div class="estimates">
        <div class="estimate-head" aria-hidden="true">
          <span>Operator (rows flow upwards)</span>
          <span />
          <span>Estimate</span>
          <span>Actual</span>
          <span>Error</span>
        </div>
        <div class="estimate-grid">
          <Grid ticks={scale.ticks} side="bottom" />
        </div>
        {operators.map((operator, index) => (
          <button
            key={index}
            class="estimate"
            data-grade={gradeOf(errorFactor(operator))}
            data-operator={operator.operator}
            {...picker.item(index)}
          >
            <span class="estimate-name" style={{ '--depth': Math.min(operator.depth, 8) }}>
              {operator.operator === 'Relation' ? (
                <code>{operator.detail}</code>
              ) : (
                <>
                  <b>{operator.operator}</b> {operator.method && <em>{operator.method}</em>}
                  <small>{operator.detail}</small>
                </>
              )}
            </span>
            <Track operator={operator} scale={scale} />
            <span>
              <span class="visually-hidden">Estimate </span>
              {rowsText(operator.estimatedRows)}
            </span>
            <span>
              <span class="visually-hidden">Actual </span>
              {rowsText(operator.actualRows)}
            </span>
            <span class="estimate-error">
              <span class="visually-hidden">Error </span>
              {errorText(operator)}
            </span>
          </button>
        ))}
        <div class="estimate-axis">
          <Axis ticks={scale.ticks} side="bottom" />
        </div>
      </div>
      <Legend
        entries={[
          {
            mark: <i class="estimate-bar" />,
            label: `Actual rows${options.axis === 'log' ? ' (log scale)' : ''}`,
          },
          { mark: <i class="estimate-bar" data-operator="Join" />, label: 'Out of a join' },
          { mark: <i class="estimate-mark" />, label: 'Estimate' },
        ]}
      />
      <Why prompt="Select an operator to see how its estimate was made.">
        {picked && <Explanation operator={picked} />}
      </Why>
      {options.checks && failed.length > 0 && <Checklist checks={failed} />}
    </>
  );
}
