/** Join hints, which name a relation. */
import { didYouMean, SqlError } from '../../plan/errors.ts';
import { formatValue } from '../../plan/format.ts';
import { sameName } from '../../plan/names.ts';
import type { JoinHint, Plan } from '../../plan/operators.ts';
import { isNumeric } from '../../plan/types.ts';
import type { Expression, Hint } from '../ast.ts';
import type { Context } from './context.ts';
import { PARTITIONING_HINTS } from './partitioning-hints.ts';

const STRATEGIES = new Map<string, Exclude<JoinHint['name'], 'RANGE_JOIN'>>([
  ['BROADCAST', 'BROADCAST'],
  ['BROADCASTJOIN', 'BROADCAST'],
  ['MAPJOIN', 'BROADCAST'],
  ['MERGE', 'MERGE'],
  ['SHUFFLE_MERGE', 'MERGE'],
  ['MERGEJOIN', 'MERGE'],
  ['SHUFFLE_HASH', 'SHUFFLE_HASH'],
  ['SHUFFLE_REPLICATE_NL', 'SHUFFLE_REPLICATE_NL'],
]);

interface Request {
  /** Absent in a hint without arguments, which marks the whole SELECT. */
  relation?: string;
  hint: JoinHint;
  used: boolean;
}

function relationName(arg: Expression, hint: Hint): string {
  if (arg.kind === 'column') return arg.parts.at(-1) ?? '';
  if (arg.kind === 'literal' && typeof arg.value === 'string') return arg.value;
  throw new SqlError(`${hint.name} takes the name or alias of a table.`, { span: arg.span });
}

function rangeJoinRequest(hint: Hint): Request {
  const [relation, size] = hint.args;
  if (!relation || size?.kind !== 'literal' || !isNumeric(size.type) || hint.args.length > 2) {
    throw new SqlError('RANGE_JOIN takes a table and a number, as in RANGE_JOIN(points, 10).', {
      span: hint.span,
    });
  }
  const binSize = Number(formatValue(size.value, size.type));
  if (!(binSize > 0)) throw new SqlError('The bin size must be greater than 0.', { span: size.span });
  return {
    relation: relationName(relation, hint),
    hint: { name: 'RANGE_JOIN', binSize, span: hint.span },
    used: false,
  };
}

function joinRequests(hint: Hint, context: Context): Request[] {
  const name = STRATEGIES.get(hint.name);
  if (name) {
    const relations = hint.args.length > 0 ? hint.args.map((arg) => relationName(arg, hint)) : [undefined];
    return relations.map((relation) => ({ relation, hint: { name, span: hint.span }, used: false }));
  }
  if (hint.name === 'RANGE_JOIN') return [rangeJoinRequest(hint)];
  if (hint.name === 'SKEW') {
    context.warn(
      'SKEW is a Databricks hint whose workings are not published, so the lab ignores it.',
      hint.span,
    );
  } else if (!PARTITIONING_HINTS.includes(hint.name)) {
    const known = [...STRATEGIES.keys(), ...PARTITIONING_HINTS, 'RANGE_JOIN'];
    context.warn(`Spark ignores the unknown hint ${hint.name}.${didYouMean(hint.name, known)}`, hint.span);
  }
  return [];
}

/** The join hints of one SELECT, handed out as its relations are met. */
export class JoinHints {
  private readonly requests: Request[];
  private readonly seen: string[] = [];
  private readonly context: Context;

  constructor(hints: Hint[], context: Context) {
    this.context = context;
    this.requests = hints.flatMap((hint) => joinRequests(hint, context));
  }

  mark(plan: Plan, relation: string | undefined): Plan {
    if (relation) this.seen.push(relation);
    return this.requests
      .filter((request) => sameName(request.relation, relation))
      .reduceRight<Plan>((child, request) => {
        request.used = true;
        return { kind: 'hinted', child, hint: request.hint };
      }, plan);
  }

  warnOfUnused(): void {
    for (const { relation, hint, used } of this.requests) {
      if (used || !relation) continue;
      const names = this.seen.map((name) => `\`${name}\``).join(', ');
      this.context.warn(
        `Spark ignores this hint: nothing in FROM goes by \`${relation}\`. A table with an alias must be named by it. The names here are ${names}.`,
        hint.span,
      );
    }
  }
}
