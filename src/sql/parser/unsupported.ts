/** Valid Spark or Delta SQL that the grammar lacks. It is recognised once parsing has failed near it. */
import type { IToken } from 'chevrotain';
import { NO_FILES, type SqlError, unsupported } from '../../plan/errors.ts';
import type { Expression, Name } from '../ast.ts';
import { ROW } from './grammar/build.ts';
import { Binary, spanOf, spelling, Text } from './tokens.ts';

/**
 * A pattern is a run of tokens: `A/B` is either word, `'` any string, `X'` any binary literal and `_` any token.
 * With no name given, the words that matched name the construct.
 */
type Construct = [pattern: string, name?: string, advice?: string];

export const OBJECTS =
  'BLOOMFILTER/CATALOG/DATABASE/FUNCTION/INDEX/NAMESPACE/PROCEDURE/SCHEMA/VARIABLE/VOLUME/WIDGET';
const USE_CTAS = 'Use CREATE OR REPLACE TABLE … AS SELECT.';

/** These start a statement. */
const STATEMENTS: Construct[] = [
  ['REFRESH/USE/GRANT/REVOKE/DECLARE/EXECUTE/CALL/BEGIN/COMMIT/ROLLBACK'],
  ['GENERATE/MSCK/FSCK/REPAIR/UNDROP'],
  ['CONVERT/COPY/LOAD/ADD/LIST/ATTACH/INSTALL', undefined, NO_FILES],
  ['TRUNCATE', 'TRUNCATE TABLE', 'Use DELETE FROM.'],
  ['REPLACE TABLE', undefined, 'Use CREATE OR REPLACE TABLE.'],
  ['COMMENT ON'],
  ['FROM', 'queries that start with FROM', 'Start with SELECT.'],
  [`CREATE/DROP/ALTER/DESCRIBE/DESC ${OBJECTS}`],
  ['ALTER VIEW'],
  ['DESCRIBE/DESC QUERY/SELECT'],
  ['SHOW CATALOGS/COLUMNS/CREATE/CURRENT/DATABASES/FUNCTIONS/GRANTS/NAMESPACES/PARTITIONS/SCHEMAS/VIEWS'],
  ['SHOW TABLES IN/FROM/LIKE'],
  ['ANALYZE TABLES IN/FROM', 'ANALYZE TABLES for a schema', 'Leave the schema out.'],
  ['SHOW TABLE EXTENDED'],
  ['SHOW TBLPROPERTIES _ (', 'SHOW TBLPROPERTIES for one key', 'Leave the key out.'],
  ['SET VAR/VARIABLE/CATALOG'],
  ['SET - V', 'SET -v'],
  ['SET TIME ZONE LOCAL/INTERVAL', 'time zones other than UTC'],
  ['EXPLAIN CODEGEN/LOGICAL'],
];

/** These come before any query, in a statement that starts with the given word. */
const CLAUSES: Record<string, Construct[]> = {
  CREATE: [
    ["LOCATION '", 'LOCATION', `It places each table itself. ${NO_FILES}`],
    ['OPTIONS (', 'OPTIONS', NO_FILES],
    ['CLUSTERED BY', 'bucketing (CLUSTERED BY)', 'Delta has no buckets; CLUSTER BY is its way to cluster.'],
    ['STORED AS/BY'],
    ['ROW FORMAT'],
    ['CLONE/LIKE', undefined, USE_CTAS],
    ['SHALLOW/DEEP CLONE', undefined, USE_CTAS],
    ['GENERATED ALWAYS/BY', 'generated columns'],
    ['DEFAULT', 'default values of columns'],
    ['PRIMARY/FOREIGN KEY ( _', 'constraints'],
    ['PRIMARY KEY', 'constraints'],
    ['CONSTRAINT/CHECK/REFERENCES/UNIQUE', 'constraints'],
    ['EXTERNAL/LIVE/TEMP/TEMPORARY TABLE'],
    ['MATERIALIZED VIEW'],
    ['GLOBAL TEMP/TEMPORARY', 'global temporary views'],
    ['REPLACE/TEMP/TEMPORARY FUNCTION', 'CREATE FUNCTION'],
    ['VIEW IF NOT', 'CREATE VIEW IF NOT EXISTS', 'Use CREATE OR REPLACE VIEW.'],
    ['USING', 'views over files', NO_FILES],
  ],
  ALTER: [
    ['ADD/DROP/RENAME/REPLACE COLUMN/COLUMNS', undefined, USE_CTAS],
    ['ADD/DROP CONSTRAINT/PARTITION/FEATURE'],
    ['RENAME/OWNER TO'],
    ['SET LOCATION/TAGS/DEFAULT'],
    ['SET/DROP NOT NULL'],
    ['TYPE/COMMENT', "changing a column's type or comment"],
  ],
  ANALYZE: [['PARTITION (', 'ANALYZE TABLE for a partition']],
  CACHE: [['OPTIONS (', 'OPTIONS of CACHE TABLE']],
  DESCRIBE: [['PARTITION (', 'DESCRIBE for a partition']],
  DROP: [['PURGE']],
  OPTIMIZE: [
    [
      'VORDER',
      'V-Order',
      'It is Fabric’s way of writing Parquet, and its algorithm is not published. Leave VORDER out to compact the files, or write with SORT BY to see what row order does to their size.',
    ],
  ],
  VACUUM: [['USING INVENTORY', 'VACUUM with an inventory']],
  REORG: [['UPGRADE UNIFORM', 'UniForm']],
};

const ANYWHERE: Construct[] = [
  ['PIVOT (', 'PIVOT', 'Use an aggregate with FILTER (WHERE …) for each column.'],
  ['UNPIVOT/TABLESAMPLE/COLLATE'],
  ['@ _', "Databricks' @ after a table's name", 'Use VERSION AS OF or TIMESTAMP AS OF.'],
  ["FROM/JOIN/OPTIMIZE/VACUUM/DETAIL/HISTORY '", 'reading a file or a path', NO_FILES],
  ['OVERWRITE DIRECTORY/LOCAL _', 'writing to a directory', NO_FILES],
  ['->', 'lambda functions'],
  ['=>', 'named arguments'],
  ['|>', 'the pipe syntax (|>)'],
  ['?', 'parameter markers'],
  ['$ {', 'variable substitution'],
  [':', 'parameter markers or JSON paths'],
  [')/] .', 'fields of structs'],
  ['WITH RECURSIVE _', 'WITH RECURSIVE'],
  [') MERGE/UPDATE/DELETE', 'WITH before MERGE, UPDATE or DELETE', 'Use a subquery or a temporary view.'],
  ['WITHIN GROUP (', 'WITHIN GROUP'],
  ['PLACING', 'overlay(… PLACING …)'],
  ['LATERAL (', 'lateral subqueries'],
  ['LATERAL _ (', 'LATERAL before a function', 'Use LATERAL VIEW.'],
  ['WITH SCHEMA EVOLUTION'],
  ['REPLACE USING/ON', undefined, 'Use REPLACE WHERE.'],
  ['CLUSTER BY AUTO'],
  ['SET/INSERT * EXCEPT', 'EXCEPT in a MERGE clause'],
  ["X'", 'binary literals'],
  ["TIMESTAMP_NTZ/TIME '", 'the types TIMESTAMP_NTZ and TIME'],
];

const SHAPES = new Map([
  [Text, "'"],
  [Binary, "X'"],
]);

function matches(pattern: string[], tokens: IToken[], start: number): boolean {
  return pattern.every((choices, i) => {
    const token = tokens[start + i];
    if (!token) return false;
    return choices === '_' || choices.split('/').includes(SHAPES.get(token.tokenType) ?? spelling(token));
  });
}

/** Looks for a construct that starts at one of `starts(its length)`. */
function find(
  constructs: Construct[],
  tokens: IToken[],
  starts: (length: number) => number[],
): SqlError | undefined {
  for (const [text, name, advice] of constructs) {
    const pattern = text.split(' ');
    const start = starts(pattern.length).find((index) => matches(pattern, tokens, index));
    const found = start === undefined ? [] : tokens.slice(start, start + pattern.length);
    if (found[0])
      return unsupported(name ?? found.map(spelling).join(' '), advice, spanOf(found[0], found.at(-1)));
  }
  return undefined;
}

export function unsupportedStatement(tokens: IToken[]): SqlError | undefined {
  return find(STATEMENTS, tokens, () => [0]);
}

/** A construct's first words may have passed for names, so it can start a little before the failure. */
export function unsupportedNear(tokens: IToken[], failure: number): SqlError | undefined {
  const inQuery = tokens.slice(0, failure).some((token) => spelling(token) === 'SELECT');
  const clauses = inQuery ? [] : (CLAUSES[spelling(tokens[0])] ?? []);
  const covering = (length: number): number[] => Array.from({ length }, (_, back) => failure - back);
  return find([...clauses, ...ANYWHERE], tokens, covering);
}

/** Called with a function's name before its arguments are parsed, as these have a syntax of their own. */
export function refuseConstructor({ text, span }: Name): void {
  const kind = /^(?:named_)?(struct|map)$/.exec(text.toLowerCase())?.[1];
  if (kind) throw unsupported(`${kind}s`, 'Use a column for each value.', span);
}

export function refuseRow(node: Partial<Expression>): void {
  if (node.kind !== 'call' || node.name !== ROW) return;
  throw unsupported('rows such as (a, b) as values', 'Compare one column at a time.', node.span);
}
