/** One operator of a plan that Spark printed. */
export interface Operator {
  /** Such as `SortMergeJoin` or `PhotonScan`. */
  name: string;
  /** The rest of its line. */
  args: string;
  /** Its line in the user's text, from 1. */
  line: number;
  /** In a FORMATTED plan, its number, and the block of that number. */
  id?: string;
  details?: Map<string, string>;
  children: Operator[];
  /** Plans that hang off it: subqueries, a cached relation's plan, a command's query. */
  inner: Operator[];
  /** For AdaptiveSparkPlan: the heading above its child, and the initial plan if a later one is shown too. */
  phase?: 'Initial' | 'Current' | 'Final';
  initial?: Operator;
  /** For ReusedExchange: the exchange whose rows it gives, if the plan says which. */
  reuses?: Operator;
}

export type Role = 'join' | 'shuffle' | 'broadcast' | 'scan' | 'other';

/** Photon, Velox and others rename Spark's operators by a prefix or a suffix. */
export function plainName({ name }: Operator): string {
  return name.replace(/^(Photon|Comet|Gpu|Velox)/, '').replace(/(Exec)?Transformer$|Exec$/, '');
}

export function roleOf(operator: Operator): Role {
  const name = plainName(operator);
  if (/.Join$|^CartesianProduct$/.test(name)) return 'join';
  if (name.endsWith('BroadcastExchange')) return 'broadcast';
  if (/^(Columnar|Shuffle)?Exchange$|^ShuffleExchangeSink$/.test(name)) return 'shuffle';
  return name.endsWith('Scan') ? 'scan' : 'other';
}

/** The operator and all that feed it, parents first. Subqueries and cached plans are left out. */
export function mainTree(root: Operator): Operator[] {
  const found: Operator[] = [];
  for (const waiting = [root]; waiting.length > 0; ) {
    const next = waiting.pop() as Operator;
    found.push(next);
    waiting.push(...next.children.toReversed());
  }
  return found;
}

/** The main tree, with all subqueries, cached plans and initial plans. */
export function everyOperator(root: Operator): Operator[] {
  const found = [root];
  for (const { children, inner, initial } of found)
    found.push(...children, ...inner, ...(initial ? [initial] : []));
  return found;
}

/** Several rules ask the same of an operator, and its text may be long. */
export function remembered<Value>(read: (operator: Operator) => Value): (operator: Operator) => Value {
  const values = new WeakMap<Operator, Value>();
  return (operator) => {
    if (!values.has(operator)) values.set(operator, read(operator));
    return values.get(operator) as Value;
  };
}

/** As a reader would quote it. Spark's column ids only get in the way. */
export function withoutColumnIds(text: string): string {
  return text.replace(/#(\d+|x)L?\b/g, '');
}
