/** The rows that pass a filter, if its conditions have nothing to do with each other (FilterEstimation). */
import { call, conjuncts, type Expr, isCall, MIRRORED } from '../../plan/expression.ts';
import type { Filter } from '../../plan/operators.ts';
import { sqlText } from '../../plan/print.ts';
import { children } from '../../plan/tree.ts';
import {
  type ColumnEstimate,
  numberText,
  type RowEstimate,
  shareOf,
  shrink,
  toNumber,
} from './row-estimate.ts';
import { againstColumn, againstValue, nullCheck, oneOfValues, type Selectivity } from './selectivity.ts';

const COMPARISONS = Object.keys(MIRRORED) as (keyof typeof MIRRORED)[];
const UNKNOWN: Selectivity = { share: 1, why: 'Spark has no statistics or no rule for it' };

interface Input {
  columns: Map<number, ColumnEstimate>;
  /** Counts of NULL are trusted only straight above a table. */
  tableRows?: number;
}

function comparison(term: Expr, { columns, tableRows }: Input): Selectivity | undefined {
  if (term.kind !== 'call') return undefined;
  const mirrored = isCall(term, ...COMPARISONS) && term.args[0]?.kind === 'literal';
  const [first, ...rest] = mirrored ? term.args.toReversed() : term.args;
  const column = first?.kind === 'attribute' && columns.get(first.id);
  if (!column) return undefined;
  if (isCall(term, 'isnull', 'isnotnull'))
    return tableRows === undefined ? undefined : nullCheck(column, term.name === 'isnull', tableRows);
  // Spark has rewritten `flag = true` as `flag`, for which it has no rule.
  if (isCall(term, '=') && rest.every(({ kind, type }) => kind === 'literal' && type.kind === 'boolean'))
    return undefined;
  if (isCall(term, 'in', '=', '<=>') && rest.every((arg) => arg.kind === 'literal'))
    return oneOfValues(column, rest);
  const op = COMPARISONS.find((name) => name === term.name);
  const [second] = rest;
  if (!op || !second) return undefined;
  const other = second.kind === 'attribute' && columns.get(second.id);
  if (other) return againstColumn(column, op, other);
  if (second.kind !== 'literal' || op === '=' || op === '<=>') return undefined;
  return againstValue(column, mirrored ? MIRRORED[op] : op, toNumber(second.value, second.type));
}

function negate(term: Expr): Expr {
  return call('not', [term]);
}

function selectivity(term: Expr, input: Input): Selectivity | undefined {
  if (isCall(term, 'and', 'or')) {
    const shares = term.args.map((arg) => (selectivity(arg, input) ?? UNKNOWN).share);
    const share = shares.reduce((a, b) => (term.name === 'and' ? a * b : a + b - a * b));
    return { share, why: 'its parts are taken to be independent' };
  }
  const [negated] = isCall(term, 'not') ? term.args : [];
  if (!negated) return comparison(term, input);
  if (isCall(negated, 'and', 'or'))
    return selectivity(call(negated.name === 'and' ? 'or' : 'and', negated.args.map(negate)), input);
  const opposite = selectivity(negated, input);
  return opposite && { share: 1 - opposite.share, why: 'all that its opposite does not' };
}

function percentText(share: number): string {
  return `${Number((100 * share).toPrecision(3))}%`;
}

export function filterRows({ condition, child }: Filter, before: RowEstimate): RowEstimate {
  const input: Input = {
    columns: new Map(before.columns),
    tableRows: children(child).length === 0 ? before.rows : undefined,
  };
  const steps: string[] = [];
  let kept = 1;
  for (const term of conjuncts(condition)) {
    const { share, why, narrowed = [] } = selectivity(term, input) ?? UNKNOWN;
    kept *= share;
    // Each condition narrows its columns for the next, which is how the two ends of BETWEEN combine.
    const compared = term.kind === 'call' ? term.args.filter((arg) => arg.kind === 'attribute') : [];
    for (const [index, { id }] of compared.entries())
      if (narrowed[index]) input.columns.set(id, narrowed[index]);
    if (share < 1 || !isCall(term, 'isnotnull'))
      steps.push(`\`${sqlText(term)}\` keeps ${percentText(share)}: ${why}.`);
  }
  const rows = shareOf(before.rows, kept);
  const columns = [...before.columns].map(
    ([id, column]) => [id, shrink(column, before.rows, rows, input.columns.get(id))] as const,
  );
  return {
    rows,
    columns: new Map(rows === 0 ? [] : columns),
    steps: [
      ...steps,
      `${percentText(kept)} of ${numberText(before.rows)} rows, in floating point and rounded up, is ${numberText(rows)}.`,
    ],
  };
}
