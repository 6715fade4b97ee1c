/** Spark's estimate of each operator's rows under `spark.sql.cbo.enabled` (BasicStatsPlanVisitor). */
import type { Expr } from '../../plan/expression.ts';
import { sum } from '../../plan/numbers.ts';
import type { Aggregate, Limit, Plan, Range, Scan, Union } from '../../plan/operators.ts';
import { rangeLength } from '../../plan/range.ts';
import { children, nodes, output, returnsOnlyLeft } from '../../plan/tree.ts';
import { filterRows } from './filter-rows.ts';
import { joinRows } from './join-rows.ts';
import {
  bounded,
  type ColumnEstimate,
  type ColumnEstimates,
  numberText,
  type RowEstimate,
  toNumber,
} from './row-estimate.ts';

function only(rows: number, step: string): RowEstimate {
  return { rows, columns: new Map(), steps: [step] };
}

function known(entries: [number, ColumnEstimate | undefined][]): ColumnEstimates {
  return new Map(entries.flatMap(([id, column]) => (column ? [[id, column]] : [])));
}

function scanRows({ table: { statistics }, output: columns }: Scan): RowEstimate | undefined {
  if (statistics?.rows === undefined) return undefined;
  const estimates = columns.map(({ id, name, type }): [number, ColumnEstimate | undefined] => {
    const column = statistics.columns.get(name);
    if (!column || column.min === null) return [id, column];
    return [id, { ...column, range: { min: toNumber(column.min, type), max: toNumber(column.max, type) } }];
  });
  const step = `ANALYZE TABLE counted ${numberText(statistics.rows)} rows when it last ran.`;
  return { ...only(statistics.rows, step), columns: known(estimates) };
}

function rangeRows(plan: Range): RowEstimate {
  const rows = rangeLength(plan);
  const ends = [plan.start, plan.start + BigInt(rows - 1) * plan.step].map(Number);
  const id = { distinct: rows, nulls: 0, range: { min: Math.min(...ends), max: Math.max(...ends) } };
  return { ...only(rows, 'A range knows its length.'), columns: new Map([[plan.output[0].id, id]]) };
}

/** A column that is computed has no statistics. */
function projected(expr: Expr, columns: ColumnEstimates): ColumnEstimate | undefined {
  if (expr.kind === 'attribute') return columns.get(expr.id);
  if (expr.kind !== 'literal') return undefined;
  if (expr.value === null) return { distinct: 0, nulls: 0 };
  const value = toNumber(expr.value, expr.type);
  return {
    distinct: 1,
    nulls: 0,
    range: expr.type.kind === 'string' ? undefined : { min: value, max: value },
  };
}

function aggregateRows({ keys }: Aggregate, input: RowEstimate | undefined): RowEstimate | undefined {
  if (keys.length === 0) return only(1, 'Without GROUP BY there is one row.');
  const groups = keys.flatMap(({ id }) => {
    const column = input?.columns.get(id);
    return column?.distinct === undefined ? [] : column.distinct + Math.sign(column.nulls);
  });
  if (!input || groups.length < keys.length) return undefined;
  const rows = Math.min(
    input.rows,
    groups.reduce((product, count) => bounded(product * count)),
  );
  const step = `A group for each of ${groups.map(numberText).join(' × ')} distinct values, and no more than the ${numberText(input.rows)} rows that come in.`;
  return { ...only(rows, step), columns: known(keys.map(({ id }) => [id, input.columns.get(id)])) };
}

function limitRows(
  { limit = Infinity, offset }: Limit,
  input: RowEstimate | undefined,
): RowEstimate | undefined {
  const rows = Math.min(limit, Math.max(0, (input?.rows ?? Infinity) - offset));
  return rows === Infinity ? undefined : only(rows, 'The limit, or the rows that come in if they are fewer.');
}

function unionRows(plan: Union, inputs: RowEstimate[]): RowEstimate {
  const columns = plan.output.map(({ id }, position): [number, ColumnEstimate | undefined] => {
    const parts = plan.children.map((child, at) =>
      inputs[at]?.columns.get(output(child)[position]?.id ?? -1),
    );
    if (!parts.every((part) => part !== undefined)) return [id, undefined];
    const ends = parts.flatMap(({ range }) => (range ? [range.min, range.max] : []));
    const range =
      ends.length === 2 * parts.length ? { min: Math.min(...ends), max: Math.max(...ends) } : undefined;
    return [id, { nulls: sum(parts.map(({ nulls }) => nulls)), range }];
  });
  const rows = bounded(sum(inputs.map((input) => input.rows)));
  return { ...only(rows, 'The sum of its inputs.'), columns: known(columns) };
}

function operatorRows(plan: Plan, inputs: (RowEstimate | undefined)[]): RowEstimate | undefined {
  const [first, second] = inputs;
  switch (plan.kind) {
    case 'scan':
      return scanRows(plan);
    case 'range':
      return rangeRows(plan);
    case 'values':
      return only(plan.rows.length, 'The rows are written out.');
    case 'stage':
      return only(plan.rows, 'Measured.');
    case 'filter':
      return first && filterRows(plan, first);
    case 'project':
      return (
        first && {
          ...first,
          columns: known(
            plan.items.map(({ attribute, expr }) => [attribute.id, projected(expr, first.columns)]),
          ),
        }
      );
    case 'join':
      if (returnsOnlyLeft(plan.type))
        return first && { ...first, steps: ['A semi or anti join is taken to keep every row.'] };
      return first && second && joinRows(plan, { left: first, right: second });
    case 'aggregate':
      return aggregateRows(plan, first);
    case 'limit':
      return limitRows(plan, first);
    case 'union':
      return inputs.every((input) => input !== undefined) ? unionRows(plan, inputs) : undefined;
    case 'generate':
      return first && only(first.rows, 'Spark does not know how long the arrays are.');
    case 'stored':
    case 'window':
    case 'expand':
      return undefined;
    default:
      return first;
  }
}

// Join reordering asks about the same inputs thousands of times.
const remembered = new WeakMap<Plan, RowEstimate | undefined>();

/** Undefined where a table beneath has no row count, or a rule lacks the statistics of a column. */
export function estimateRows(plan: Plan): RowEstimate | undefined {
  if (!remembered.has(plan)) remembered.set(plan, operatorRows(plan, children(plan).map(estimateRows)));
  return remembered.get(plan);
}

/** Until a table beneath it has been analyzed, an operator is planned by size alone. */
export function usesStatistics(plan: Plan): boolean {
  return nodes(plan).some((node) => node.kind === 'scan' && node.table.statistics?.rows !== undefined);
}
