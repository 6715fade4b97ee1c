/** The FROM clause. */
import { at, didYouMean, NO_FILES, SqlError, unsupported } from '../../plan/errors.ts';
import { LIMITS, refuseOver } from '../../plan/limits.ts';
import type { Plan } from '../../plan/operators.ts';
import { rangeLength } from '../../plan/range.ts';
import { output } from '../../plan/tree.ts';
import { BIGINT } from '../../plan/types.ts';
import type { Alias, FunctionCall, Name, Relation, Stream } from '../ast.ts';
import { FILE_READERS } from '../functions/unsupported.ts';
import type { Analyzed, Context } from './context.ts';
import { analyzeArguments, analyzeInteger } from './expressions.ts';
import { analyzeGenerator, GENERATORS, generatedColumns, isGenerator } from './generators.ts';
import type { JoinHints } from './hints.ts';
import { analyzeJoin } from './joins.ts';
import { analyzeQuery } from './query.ts';
import { type Column, columnsOf } from './scope.ts';

export interface Source {
  plan: Plan;
  columns: Column[];
}

export const ONE_ROW: Source = { plan: { kind: 'values', rows: [[]], output: [] }, columns: [] };

export function renameColumns({ plan, names }: Analyzed, columns: Name[]): Analyzed {
  const [first] = columns;
  if (!first) return { plan, names };
  if (columns.length === names.length) return { plan, names: columns.map(({ text }) => text) };
  throw new SqlError(`${columns.length} column name(s) are given for ${names.length} column(s).`, {
    errorClass: 'ASSIGNMENT_ARITY_MISMATCH',
    span: first.span,
  });
}

function aliased(
  analyzed: Analyzed,
  alias: Alias | undefined,
  ownName: string | undefined,
  hints: JoinHints,
): Source {
  const { plan, names } = renameColumns(analyzed, alias?.columns ?? []);
  const qualifier = alias?.name.text ?? ownName;
  return {
    plan: qualifier ? hints.mark(plan, qualifier) : plan,
    columns: columnsOf(output(plan), names, qualifier),
  };
}

export function noHistory({ text, span }: Name): SqlError {
  return new SqlError(`\`${text}\` is not a table, so it has no versions to travel to.`, {
    errorClass: 'UNSUPPORTED_FEATURE.TIME_TRAVEL',
    span,
  });
}

function namedRelation({ name, asOf }: Relation & { kind: 'table' }, context: Context): Analyzed {
  const cte = context.ctes.get(name.text.toLowerCase());
  if (!cte) return at(name.span, () => context.relation(name, [...context.ctes.keys()], asOf));
  if (asOf) throw noHistory(name);
  return renameColumns(analyzeQuery(cte.query, cte.context), cte.alias.columns);
}

function stream(name: Name, { options, span }: Stream, context: Context): Analyzed {
  if (context.stream) return context.stream(name, options);
  throw new SqlError('STREAM can be read only by CREATE FLOW or CREATE STREAMING TABLE.', { span });
}

function range({ args, span }: FunctionCall, context: Context): Analyzed {
  const numbers = args.map((arg) => analyzeInteger(arg, context, 'range()'));
  const [start = 0n, end, step = 1n, slices] = numbers.length === 1 ? [0n, ...numbers] : numbers;
  if (end === undefined || numbers.length > 4 || step === 0n || (slices ?? 1n) < 1n) {
    throw new SqlError(
      'range takes (end) or (start, end[, step[, partitions]]), with a step that is not 0.',
      { span },
    );
  }
  const id = context.ids.attribute('id', BIGINT);
  const plan: Plan = {
    kind: 'range',
    start,
    end,
    step,
    slices: Number(slices ?? context.settings.number('lab.cores')),
    output: [id],
  };
  const advice = 'Use fewer, and raise `lab.scale` if they should stand for more data.';
  refuseOver(rangeLength(plan), LIMITS.rangeRows, 'rows in a range()', span, advice);
  refuseOver(plan.slices, LIMITS.partitions, 'partitions', span);
  return { plan, names: ['id'] };
}

function generate(
  input: Source,
  call: FunctionCall,
  alias: Alias | undefined,
  outer: boolean,
  context: Context,
): Source {
  if (!isGenerator(call)) {
    const advice = FILE_READERS.test(call.name)
      ? NO_FILES
      : `It has range() and explode().${didYouMean(call.name, ['range', ...GENERATORS])}`;
    throw unsupported(`the table function \`${call.name}\``, advice, call.span);
  }
  const args = analyzeArguments(call, {
    context,
    scope: { columns: input.columns, outer: context.outer },
    name: 'FROM',
  });
  const generator = analyzeGenerator(call, args, alias?.columns ?? [], context.ids);
  return {
    plan: { ...generator, outer: outer || generator.outer, child: input.plan },
    columns: [...input.columns, ...columnsOf(generatedColumns(generator), [], alias?.name.text)],
  };
}

export function analyzeRelation(node: Relation, context: Context, hints: JoinHints): Source {
  switch (node.kind) {
    case 'table':
      context.countRelation();
      if (node.stream)
        return aliased(stream(node.name, node.stream, context), node.alias, node.name.text, hints);
      return aliased(namedRelation(node, context), node.alias, node.name.text, hints);
    case 'query': {
      const { body } = node.query;
      const valuesAlias = body.kind === 'values' ? body.alias?.name.text : undefined;
      return aliased(analyzeQuery(node.query, context), node.alias, valuesAlias, hints);
    }
    case 'function':
      if (node.call.name === 'range') return aliased(range(node.call, context), node.alias, undefined, hints);
      return generate(ONE_ROW, node.call, node.alias, false, context);
    case 'lateral-view':
      return generate(
        analyzeRelation(node.input, context, hints),
        node.call,
        node.alias,
        node.outer,
        context,
      );
    case 'join': {
      const left = analyzeRelation(node.left, context, hints);
      return analyzeJoin(node, left, analyzeRelation(node.right, context, hints), context);
    }
  }
}
