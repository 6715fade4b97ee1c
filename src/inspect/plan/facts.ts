/** What an operator says, whether it was printed on one line or as a FORMATTED block. */
import { conjuncts, isImplied, listItems, splitOutside } from './expressions.ts';
import { mainTree, type Operator, plainName, remembered, roleOf, withoutColumnIds } from './operator.ts';

export function argumentsOf({ args, details }: Operator): string {
  return details?.get('Arguments') ?? args;
}

export function fullText({ args, details }: Operator): string {
  return [args, ...(details?.values() ?? [])].join(' ');
}

export interface JoinFacts {
  type: string;
  /** 0 for the left input and 1 for the right. */
  buildSide: number | undefined;
  keys: [string[], string[]];
  condition: string;
}

const JOIN_TYPE = /^(Inner|Cross|(Left|Right|Full)Outer|Left(Semi|Anti|Single)|ExistenceJoin)\b/;

export const joinFacts = remembered(({ args, details }): JoinFacts => {
  const parts = splitOutside(args.replace(/^\(skew=true\) ?/, ''), details ? /[, ]/y : /,/y).filter(Boolean);
  const lists = parts.filter((part) => part.startsWith('['));
  const rest = parts.filter(
    (part) => !/^(\[|Build(Left|Right)$|true$|false$)/.test(part) && !JOIN_TYPE.test(part),
  );
  const condition = details ? (details.get('Join condition') ?? '') : rest.join(', ');
  const side = parts.find((part) => /^Build(Left|Right)$/.test(part));
  return {
    type:
      parts.map((part) => JOIN_TYPE.exec(part)?.[0]).find(Boolean) ?? details?.get('Join type') ?? 'Inner',
    buildSide: side === undefined ? undefined : Number(side === 'BuildRight'),
    keys: [
      listItems(details?.get('Left keys') ?? lists[0]),
      listItems(details?.get('Right keys') ?? lists[1]),
    ],
    condition: condition === 'None' ? '' : condition,
  };
});

export interface ScanFacts {
  /** Its name, or else its folder. Empty when the plan shows neither whole. */
  table: string;
  readsFiles: boolean;
  /** A table outside Spark, and not rows that it holds already. */
  readsTable: boolean;
  /** Its format keeps minimums and maximums, as CSV and JSON do not. */
  hasStatistics: boolean;
  columns: string[];
  /** Those of `columns` that are in no file, and so come from the partition's folder. */
  partitionColumns: string[];
  partitionFilters: string;
  dataFilters: string;
  pushedFilters: string;
}

const METADATA =
  /(?:^|,? )(Batched|Bucketed|(?:Required|Optional)?DataFilters|DictionaryFilters|Format|Location|PartitionCount|PartitionFilters|Pushed[A-Z]\w{0,20}|ReadSchema|RuntimeFilters|SelectedBucketsCount):? /;

/** Spark shortens each value with dots, and leaves its brackets open, so only the keys can be trusted. */
function metadataOf(args: string): Map<string, string> {
  const [head = '', ...pieces] = args.split(METADATA);
  const pairs = pieces.flatMap((key, index): [string, string][] =>
    index % 2 ? [] : [[key, pieces[index + 1] ?? '']],
  );
  return new Map([['', head], ['Output', head.slice(head.indexOf('['))], ...pairs]);
}

function partitionColumnsOf(columns: string[], readSchema = ''): string[] {
  if (!readSchema.endsWith('>') || readSchema.includes('...')) return [];
  const stored = new Set(
    readSchema
      .toLowerCase()
      .split(/[<,:]/)
      .map((name) => name.replaceAll('`', '')),
  );
  return columns.filter(
    (column) => !stored.has(withoutColumnIds(column).toLowerCase()) && !/^(_|file_)|row_index/.test(column),
  );
}

const FORMAT = /^(parquet|orc|csv|json|text|avro|xml|delta|hive|binaryFile)$/i;
const NO_STATISTICS = /^(csv|json|text|avro|xml|binaryFile)$/i;

export const scanFacts = remembered((operator): ScanFacts => {
  const fields = operator.details ?? metadataOf(operator.args);
  const words = (operator.args.split('[', 1)[0] ?? '').trim().split(/\s+/);
  const query = /^JDBCRelation\((.*)\) \[numPartitions=/.exec(operator.args)?.[1];
  const named = query ?? words.find((word) => !FORMAT.test(word)) ?? '';
  const folder = /\[([^[\]]*\/[^[\]]*)\]$/.exec((fields.get('Location') ?? '').slice(-2000))?.[1] ?? '';
  const columns = listItems(fields.get('Output'));
  const readsFiles = fields.has('ReadSchema') && (fields.has('Batched') || fields.has('Location'));
  return {
    table: named || (folder.includes('...') ? '' : folder),
    readsFiles,
    readsTable:
      readsFiles ||
      query !== undefined ||
      words[0] === 'hive' ||
      /^(Batch|HiveTable)Scan$/.test(plainName(operator)),
    hasStatistics: !NO_STATISTICS.test(fields.get('Format') ?? words[0] ?? ''),
    columns,
    partitionColumns: partitionColumnsOf(columns, fields.get('ReadSchema')),
    partitionFilters: fields.get('PartitionFilters') ?? '[]',
    dataFilters: fields.get('DataFilters') ?? fields.get('RequiredDataFilters') ?? '[]',
    pushedFilters: fields.get('PushedFilters') ?? '',
  };
});

/** The user's own conditions in a Filter or on a scan. */
export const ownConditions = remembered((operator): string[] => {
  let conditions: string[] = [];
  if (plainName(operator) === 'Filter')
    conditions = [operator.details?.get('Condition') ?? argumentsOf(operator)];
  else if (roleOf(operator) === 'scan') {
    const { dataFilters, partitionFilters } = scanFacts(operator);
    conditions = [dataFilters, partitionFilters].flatMap(listItems);
  }
  return conditions.flatMap(conjuncts).filter((term) => !isImplied(term));
});

export function isAggregate(operator: Operator): boolean {
  return /(Aggregate|Agg)$/.test(plainName(operator));
}

export function groupingKeys(operator: Operator): string[] {
  const { args, details } = operator;
  if (details?.has('Keys')) return listItems(details.get('Keys'));
  // Photon's block has no line for them: they are the first of its arguments.
  if (details && !operator.name.includes('Grouping')) return [];
  const list = details ? argumentsOf(operator) : args.replace(/^\((limit=[^,]*, )?(keys?=)?/, '');
  return listItems(splitOutside(list, /,/y)[0]);
}

export function isFinal(operator: Operator): boolean {
  return operator.phase ? operator.phase === 'Final' : argumentsOf(operator).includes('isFinalPlan=true');
}

export function hasDynamicPruning(root: Operator): boolean {
  return mainTree(root).some((each) => roleOf(each) === 'scan' && fullText(each).includes('dynamicpruning'));
}
