/** Each operator that runs as part of the query, with what stands above it. */
import { argumentsOf, groupingKeys, isAggregate, joinFacts } from './facts.ts';
import { mainTree, type Operator, plainName, remembered, roleOf } from './operator.ts';

export interface Place {
  operator: Operator;
  parent: Place | undefined;
  /** Its rows are sent to every executor for a join, so there are few of them. */
  isBroadcast: boolean;
}

/** They pass rows on as they are. */
const PLUMBING =
  /^(Project|Sort|ColumnarToRow|RowToColumnar|InputAdapter|AQEShuffleRead|CustomShuffleReader|ShuffleExchangeSource|AdaptiveSparkPlan|Adapter|\w*Stage)$/;

export function isPlumbing(operator: Operator): boolean {
  return PLUMBING.test(plainName(operator));
}

function sendsToAll(parent: Operator, childIndex: number): boolean {
  const name = plainName(parent);
  if (roleOf(parent) === 'join')
    return name.startsWith('Broadcast') && joinFacts(parent).buildSide === childIndex;
  return roleOf(parent) === 'broadcast' || argumentsOf(parent).includes('EXECUTOR_BROADCAST');
}

/** Those for pruning and Bloom filters are Spark's own, and repeat work on purpose. */
function isUsersSubquery(subquery: Operator): boolean {
  const isOwn = ({ args, details }: Operator): boolean =>
    /dynamicpruning|bloom_filter_agg/.test(`${args} ${details?.get('Functions') ?? ''}`);
  return subquery.name === 'Subquery' && !mainTree(subquery).some(isOwn);
}

/** The main tree and the user's subqueries. Spark prints one under each operator that uses it; it counts once. */
export function placesOf(root: Operator): Place[] {
  const places: Place[] = [];
  const seen = new Set<string>();
  const visit = (place: Place): void => {
    const { operator } = place;
    places.push(place);
    // What an aggregate reads may be large, however little it gives.
    const isPassedOn = place.isBroadcast && !isAggregate(operator);
    operator.children.forEach((child, index) => {
      visit({
        operator: child,
        parent: place,
        isBroadcast: isPassedOn || sendsToAll(operator, index),
      });
    });
    for (const subquery of operator.inner.filter(isUsersSubquery)) {
      const signature = JSON.stringify(mainTree(subquery).map(({ name, args, id }) => [name, args, id]));
      if (!seen.has(signature)) visit({ operator: subquery, parent: undefined, isBroadcast: false });
      seen.add(signature);
    }
  };
  visit({ operator: root, parent: undefined, isBroadcast: false });
  return places;
}

/** The nearest operator above that does something with the rows. */
export function consumerOf({ parent }: Place): Place | undefined {
  return parent && isPlumbing(parent.operator) ? consumerOf(parent) : parent;
}

/** Photon and executor-side broadcasts gather the small side in what is printed as a one-partition shuffle. */
export function isBroadcastShuffle(place: Place): boolean {
  if (!argumentsOf(place.operator).startsWith('SinglePartition')) return false;
  const consumer = consumerOf(place)?.operator;
  const marked = [place, place.parent].some(
    (each) => each && argumentsOf(each.operator).includes('EXECUTOR_BROADCAST'),
  );
  return (
    marked || (consumer !== undefined && /^Broadcast\w+Join$/.test(plainName(consumer)) && place.isBroadcast)
  );
}

/** What the plan alone shows of how many rows an operator gives. Fewest first. */
const ROW_BOUNDS = ['one', 'few', 'groups', 'any'] as const;

export type RowBound = (typeof ROW_BOUNDS)[number];

const FEW_ROWS = 1000;

function boundOfCount(rows: number): RowBound {
  if (rows <= 1) return 'one';
  return rows <= FEW_ROWS ? 'few' : 'any';
}

function boundFrom(operator: Operator, boundOf: (input: Operator) => RowBound): RowBound {
  const name = plainName(operator);
  const args = argumentsOf(operator);
  if (isAggregate(operator)) return groupingKeys(operator).length === 0 ? 'one' : 'groups';
  if (operator.args.startsWith('OneRowRelation')) return 'one';
  if (/^((Local|Global|Collect)?Limit|TakeOrderedAndProject|TopK|LimitStage|LocalTableScan)$/.test(name))
    return 'few';
  const range = /^(Range )?\((-?\d+), (-?\d+), step=1,/.exec(args);
  if (name === 'Range' && range) return boundOfCount(Number(range[3]) - Number(range[2]));
  // A stage that has run prints how many rows it gave.
  const measured = name.endsWith('QueryStage') && /rowCount=([\d.E+]+)/.exec(operator.args)?.[1];
  if (measured && Number(measured) <= FEW_ROWS) return boundOfCount(Number(measured));
  const inputs = name.startsWith('InMemory') ? operator.inner : operator.children;
  if (inputs.length === 0 || name === 'Generate') return 'any';
  const bounds = inputs.map(boundOf);
  const widest = ROW_BOUNDS.findLast((bound) => bounds.includes(bound)) ?? 'any';
  return name === 'Union' && widest === 'one' ? 'few' : widest;
}

/** Follows no further reuse, since an edited plan could lead in a circle. */
const reusedBound = remembered((operator): RowBound => boundFrom(operator, reusedBound));

export const rowBound = remembered(
  (operator): RowBound => (operator.reuses ? reusedBound(operator.reuses) : boundFrom(operator, rowBound)),
);
