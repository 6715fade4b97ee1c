/** The filters that Spark hands to a file reader, which a plan lists as PushedFilters. */
import {
  type Attribute,
  type Expr,
  isCall,
  type Literal,
  MIRRORED,
  references,
  TRUE,
} from '../plan/expression.ts';
import { formatValue } from '../plan/format.ts';
import type { Scan } from '../plan/operators.ts';

const TESTS = {
  '=': 'EqualTo',
  '<=>': 'EqualNullSafe',
  '<': 'LessThan',
  '<=': 'LessThanOrEqual',
  '>': 'GreaterThan',
  '>=': 'GreaterThanOrEqual',
  isnull: 'IsNull',
  isnotnull: 'IsNotNull',
  startswith: 'StringStartsWith',
  endswith: 'StringEndsWith',
  contains: 'StringContains',
  in: 'In',
} as const;
const CONNECTIVES = { and: 'And', or: 'Or', not: 'Not' } as const;

export interface ColumnFilter {
  test: (typeof TESTS)[keyof typeof TESTS];
  column: Attribute;
  values: Literal[];
}

export type PushedFilter = ColumnFilter | { test: 'And' | 'Or' | 'Not'; parts: PushedFilter[] };

/** Only a bare column can be tested, and only against constants. */
function pushedFilter(expr: Expr): PushedFilter | undefined {
  if (expr.kind === 'attribute') return { test: 'EqualTo', column: expr, values: [TRUE] };
  if (isCall(expr, 'and', 'or', 'not')) {
    const parts = expr.args.map(pushedFilter);
    return parts.every((part) => part !== undefined) ? { test: CONNECTIVES[expr.name], parts } : undefined;
  }
  if (expr.kind !== 'call') return undefined;
  const mirrored = expr.args[0]?.kind === 'literal';
  const test =
    TESTS[(mirrored ? MIRRORED[expr.name as keyof typeof MIRRORED] : expr.name) as keyof typeof TESTS];
  const [column, ...values] = mirrored ? expr.args.toReversed() : expr.args;
  if (!test || column?.kind !== 'attribute' || !values.every((arg) => arg.kind === 'literal'))
    return undefined;
  return { test, column, values };
}

export function pushedFilterText(filter: PushedFilter): string {
  if ('parts' in filter) return `${filter.test}(${filter.parts.map(pushedFilterText).join(',')})`;
  const { test, column } = filter;
  const values = filter.values.map(({ value, type }) => formatValue(value, type) ?? 'null');
  return test === 'In'
    ? `In(${column.name}, [${values.join(',')}])`
    : `${test}(${[column.name, ...values].join(',')})`;
}

export function isPartitionFilter(expr: Expr, { table }: Scan): boolean {
  const columns = references(expr);
  return columns.length > 0 && columns.every(({ name }) => table.partitionColumns.includes(name));
}

export function pushedFilters(scan: Scan): PushedFilter[] {
  return scan.filters.flatMap((term) => (isPartitionFilter(term, scan) ? [] : (pushedFilter(term) ?? [])));
}
