import { shorten } from '../../../lab/format.ts';
import {
  comparisonOf,
  conjuncts,
  disjuncts,
  isBareColumn,
  isImplied,
  listItems,
  namesColumn,
  splitOutside,
  unwrap,
} from '../expressions.ts';
import { fullText, joinFacts, ownConditions, type ScanFacts, scanFacts } from '../facts.ts';
import { mainTree, type Operator, plainName, remembered, roleOf, withoutColumnIds } from '../operator.ts';
import { consumerOf, type Place } from '../places.ts';
import { type Found, LONGEST_QUOTE, quote } from './finding.ts';

export interface TableScan extends ScanFacts {
  place: Place;
  operator: Operator;
  /** The user's conditions on its rows, other than on partitions. */
  conditions: string[];
}

/** The Filters above have the conditions whole, where the scan's own line shortens them or lacks a Python one. */
function conditionsAbove(place: Place): string[] {
  const above = consumerOf(place);
  if (!above || !/^Filter$|EvalPython$/.test(plainName(above.operator))) return [];
  return [...ownConditions(above.operator), ...conditionsAbove(above)];
}

export function tableScans(places: Place[]): TableScan[] {
  return places.flatMap((place) => {
    const { operator } = place;
    const facts = roleOf(operator) === 'scan' ? scanFacts(operator) : undefined;
    if (!facts?.readsTable) return [];
    const whole = conditionsAbove(place);
    const own = listItems(facts.dataFilters)
      .flatMap(conjuncts)
      .filter((term) => !isImplied(term));
    return [{ ...facts, place, operator, conditions: whole.length > 0 ? whole : own }];
  });
}

const LONGEST_NAME = 80;

/** The end of a long path is what tells one table from another. */
function nameOf({ table }: TableScan): string {
  return table.length > LONGEST_NAME ? `…${table.slice(1 - LONGEST_NAME)}` : table || 'a table';
}

/** The test is of something computed from a column, against a value. Two columns compared cannot be helped. */
function hidesColumn(term: string, depth = 0): boolean {
  if (/\bpythonUDF\d+#/.test(term)) return true;
  const parts = disjuncts(unwrap(term.replace(/^NOT /, ''))).flatMap(conjuncts);
  if (parts.length > 1 && depth < 3)
    return parts.some((part) => !isImplied(part) && hidesColumn(part, depth + 1));
  const comparison = comparisonOf(term);
  const call = /^(?:NOT )?(?:StartsWith|EndsWith|Contains)(\(.*)$|^(?=\w*UDF)(\w*\(.*)$/i.exec(term);
  const sides = comparison
    ? [comparison.left, comparison.right]
    : call?.[1]
      ? splitOutside(unwrap(call[1]), /,/y)
      : [call?.[2] ?? ''];
  const withColumns = sides.filter(namesColumn);
  return withColumns.length === 1 && !withColumns.some(isBareColumn);
}

export function unpushedFilters(scans: TableScan[]): Found[] {
  return scans.flatMap((scan): Found[] => {
    const hidden = scan.conditions.filter((term) => hidesColumn(term));
    if (hidden.length === 0 || !scan.hasStatistics) return [];
    const isHelped =
      hidden.length < scan.conditions.length ||
      listItems(scan.partitionFilters).some((term) => !isImplied(term));
    const pushed = scan.pushedFilters ? [quote(scan.operator, `PushedFilters: ${scan.pushedFilters}`)] : [];
    return [
      {
        id: 'filter-not-pushed-down',
        severity: isHelped || scan.place.isBroadcast ? 'low' : 'high',
        title: `A filter on ${nameOf(scan)} was not pushed down`,
        detail:
          'The column is inside a function, a cast or arithmetic, so its statistics can skip no file and no row group.',
        evidence: [...hidden.map((term) => shorten(withoutColumnIds(term), LONGEST_QUOTE)), ...pushed],
        recipe: 'filter-not-pushed-down',
        operators: [scan.operator],
      },
    ];
  });
}

/** A partition column is one that a scan gives but does not read. With no filter at all, the query may want every row. */
export function unfilteredPartitions(scans: TableScan[]): Found[] {
  return scans.flatMap((scan): Found[] => {
    const filters = listItems(scan.partitionFilters);
    const isFiltered =
      scan.partitionFilters.includes('...') || filters.some((term) => !term.startsWith('isnotnull('));
    if (isFiltered || scan.partitionColumns.length + filters.length === 0) return [];
    const columns = withoutColumnIds(scan.partitionColumns.join(', '));
    return [
      {
        id: 'no-partition-filter',
        severity: scan.place.isBroadcast || scan.conditions.length === 0 ? 'low' : 'medium',
        title: `No partition filter on ${nameOf(scan)}`,
        detail:
          'The table is partitioned, and this scan lists every partition. If the query needs only some, say which.',
        evidence: [
          quote(scan.operator, `PartitionFilters: ${scan.partitionFilters}`),
          ...(columns
            ? [shorten(`Partition columns (in the output, not in ReadSchema): ${columns}`, LONGEST_QUOTE)]
            : []),
        ],
        recipe: 'no-partition-filter',
        operators: [scan.operator],
      },
    ];
  });
}

const DATE_KEY = /(^|_)(date|day|dt|month|year)(_|$)/i;

const hasFilter = remembered((side): boolean =>
  mainTree(side).some((each) => ownConditions(each).length > 0),
);

/** The join above a scan whose other side is filtered, on a key that the table is or could well be laid out by. */
function prunableJoin(scan: TableScan): Operator | undefined {
  const layoutKeys = [
    ...scan.partitionColumns,
    ...scan.columns.filter((key) => DATE_KEY.test(withoutColumnIds(key))),
  ];
  for (let below = scan.place; below.parent; below = below.parent) {
    const join = below.parent.operator;
    if (roleOf(join) !== 'join') continue;
    const side = join.children.indexOf(below.operator);
    const { type, keys } = joinFacts(join);
    const other = join.children[1 - side];
    if (
      other &&
      /^(Inner|LeftSemi)$/.test(type) &&
      layoutKeys.some((key) => keys[side]?.includes(key)) &&
      hasFilter(other)
    )
      return join;
  }
  return undefined;
}

export function missedPruning(scans: TableScan[]): Found[] {
  const missed = scans.flatMap((scan) => {
    const text = fullText(scan.operator);
    if (text.includes('dynamicpruningexpression(true)'))
      return [
        {
          scan,
          isSure: true,
          text: 'planned dynamic pruning and dropped it: dynamicpruningexpression(true)',
        },
      ];
    const isNarrowed =
      /dynamicpruning|hashedrelationcontains/.test(text) ||
      ownConditions(scan.operator).length + scan.conditions.length > 0;
    const join = isNarrowed || scan.place.isBroadcast ? undefined : prunableJoin(scan);
    return join ? [{ scan, isSure: false, text: `is read whole for the join on line ${join.line}` }] : [];
  });
  if (missed.length === 0) return [];
  return [
    {
      id: 'no-dynamic-pruning',
      severity: missed.some(({ isSure }) => isSure) ? 'medium' : 'low',
      title: 'A join’s filter gives no partition filter or dynamic pruning',
      detail:
        'The other side of the join is filtered, but its keys do not reach this scan. That matters if the table is large.',
      evidence: missed.map(({ scan, text }) => quote(scan.operator, `${nameOf(scan)} ${text}`)),
      recipe: 'star-join-scans-fact-table',
      operators: missed.map(({ scan }) => scan.operator),
    },
  ];
}

/** A table that is small enough to broadcast is not worth the mention. */
export function repeatedScans(scans: TableScan[]): Found[] {
  const large = scans.filter(({ table, place }) => table !== '' && !place.isBroadcast);
  return [...Map.groupBy(large, ({ table }) => table).values()].flatMap(([first, ...others]): Found[] => {
    if (!first || others.length === 0) return [];
    const all = [first, ...others];
    return [
      {
        id: 'repeated-scans',
        severity: 'medium',
        title: `${nameOf(first)} is scanned ${all.length} times`,
        detail:
          'Each scan reads the table again. One scan with conditional aggregates or a window can often do the work of all.',
        evidence: all.map((scan) => quote(scan.operator, [nameOf(scan), ...scan.conditions].join(', '))),
        recipe: 'repeated-scans',
        operators: all.map(({ operator }) => operator),
      },
    ];
  });
}
