/** Says in plain words what an operator does. */
import { shorten } from '../../lab/format.ts';
import { listItems, splitOutside, unwrap } from './expressions.ts';
import { argumentsOf, fullText, groupingKeys, isAggregate, isFinal, joinFacts, scanFacts } from './facts.ts';
import { type Operator, plainName, roleOf, withoutColumnIds } from './operator.ts';

const MEANINGS = new Map(
  Object.entries({
    BroadcastHashJoin: 'Sends one side to every executor as a hash table. The other side is not shuffled.',
    ShuffledHashJoin:
      'Needs both sides partitioned by the key, and builds a hash table of one side in each task.',
    SortMergeJoin: 'Needs both sides partitioned and sorted by the key, and walks through them together.',
    BroadcastNestedLoopJoin:
      'Sends one side to every executor, and tests each of its rows against each row of the other.',
    CartesianProduct: 'Pairs every partition of one side with every partition of the other.',
    BroadcastExchange: 'Collects its input on the driver, and sends a copy to every executor.',
    ReusedExchange:
      'Reads a shuffle or broadcast that another part of the plan makes, so that work is done once.',
    AQEShuffleRead: 'Reads a shuffle as adaptive execution chose: coalesced, split where skewed, or locally.',
    InMemoryTableScan: 'Reads Spark’s cache. The plan beneath it ran when the cache was filled.',
    LocalTableScan: 'Reads rows that the driver holds.',
    Filter: 'Drops the rows that fail the condition, after they have been read.',
    Window: 'Computes a window function over rows that are partitioned and sorted for it.',
    Generate: 'Turns one row into several, as explode does.',
    Expand: 'Copies each row once for each grouping set or distinct aggregate.',
    Coalesce: 'Merges partitions without a shuffle, so its whole stage runs with fewer tasks.',
    TakeOrderedAndProject: 'Keeps the top rows of each task and then of all, without a full sort.',
    BatchEvalPython: 'Sends each row to a Python process and back.',
    ArrowEvalPython: 'Sends batches of rows to a Python process and back.',
    Subquery: 'Runs before the operator above it, which uses its result.',
  }),
);

function list(items: string[]): string {
  return shorten(withoutColumnIds(items.join(', ')), 120);
}

function explainShuffle(operator: Operator): string {
  const [partitioning = ''] = splitOutside(argumentsOf(operator), /,/y);
  const items = splitOutside(unwrap(partitioning.replace(/^\w+/, '')), /,/y);
  const [count, keys] = [items.at(-1), list(items.slice(0, -1))];
  if (partitioning.startsWith('hash'))
    return `Moves rows across the network into ${count} partitions, by the hash of ${keys}.`;
  if (partitioning.startsWith('range'))
    return `Samples the rows, and moves them into ${count} ranges of ${keys}, as a global ORDER BY needs.`;
  if (partitioning.startsWith('Round')) return `Deals rows evenly into ${count} partitions.`;
  return partitioning.startsWith('Single')
    ? 'Gathers the rows that reach it in one task.'
    : 'Moves rows across the network.';
}

function explainScan(operator: Operator): string {
  const { readsFiles, columns, partitionFilters } = scanFacts(operator);
  if (!readsFiles) return 'Reads rows from a source that is not a folder of files.';
  const isPruned = listItems(partitionFilters).some((term) => !/^isnotnull\(|dynamicpruning/.test(term));
  const isDynamic = /dynamicpruning(?!expression\(true)/.test(fullText(operator));
  return [
    `Reads ${columns.length > 0 ? list(columns) : 'no column'} from files.`,
    isPruned && 'A filter chooses its partitions.',
    isDynamic && 'Keys from a join prune it at run time.',
  ]
    .filter(Boolean)
    .join(' ');
}

/** `isBroadcast` marks a shuffle that only gathers the small side of a broadcast join. */
export function explainOperator(operator: Operator, isBroadcast: boolean): string {
  if (isBroadcast)
    return 'Gathers the small side of a broadcast join. It is printed as a shuffle into one partition, and is no problem.';
  const name = plainName(operator).replace('CustomShuffleReader', 'AQEShuffleRead');
  const meaning = MEANINGS.get(name);
  if (meaning) return meaning;
  if (name === 'AdaptiveSparkPlan')
    return isFinal(operator) ? 'The plan as it ran.' : 'A plan that may change as its stages finish.';
  if (isAggregate(operator)) {
    if (/\bpartial_/.test(fullText(operator)))
      return 'Aggregates within each task, so that fewer rows are shuffled.';
    return groupingKeys(operator).length > 0 ? 'Gives one row for each group.' : 'Gives one row.';
  }
  const role = roleOf(operator);
  if (role === 'shuffle') return explainShuffle(operator);
  if (role === 'join')
    return name.includes('Range') ? 'Compares only the rows that share a bin.' : 'Joins its two inputs.';
  return role === 'scan' ? explainScan(operator) : '';
}

/** The few words that tell it from others of its name. */
export function operatorSummary(operator: Operator): string {
  const role = roleOf(operator);
  if (role === 'scan') return shorten(scanFacts(operator).table, 120);
  if (role === 'broadcast' || plainName(operator) === 'Project') return '';
  if (isAggregate(operator)) return list(groupingKeys(operator)).replace(/^(?=.)/, 'by ');
  if (role !== 'join')
    return list([
      (operator.details?.get('Condition') ?? argumentsOf(operator)).replace(/,? ?\[(plan_id|id)=#?\w+\]/, ''),
    ]);
  const { type, keys, condition } = joinFacts(operator);
  return list([
    type,
    ...keys[0].map((key, index) => `${key} = ${keys[1][index] ?? ''}`),
    ...(condition ? [condition] : []),
  ]);
}
