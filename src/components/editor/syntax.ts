/** Enough of Spark SQL to colour it. The parser, which is far larger, stays in the worker. */

export const KEYWORDS =
  `ADD AFTER ALL ALTER ANALYZE AND ANTI APPLY ARCHIVED AS ASC BETWEEN BIGINT BOOLEAN BY CACHE CASE CAST CLEAR
CLUSTER COLUMN COLUMNS COMPUTE CREATE CROSS DATE DECIMAL DELETE DELTA DESC DESCRIBE DETAIL DISTINCT
DISTRIBUTE DIV DOUBLE DROP ELSE END EXCEPT EXISTS EXPLAIN FALSE FILTER FIRST FLOW FOR FROM FULL GROUP HAVING
HISTORY IF ILIKE IN INNER INSERT INT INTERSECT INTERVAL INTO IS JOIN LATERAL LAZY LEFT LIKE LIMIT MATCHED
MERGE NOT NULL NULLS OF OFFSET ON OPTIMIZE OR ORDER OUTER OVER OVERWRITE PARTITION PARTITIONED PURGE QUALIFY
REORG REPLACE RESET RESTORE RETAIN RIGHT RLIKE SELECT SEMI SET SHOW SORT SOURCE STATISTICS STREAM STREAMING
STRING TABLE TABLES TBLPROPERTIES TEMP TEMPORARY THEN TIMESTAMP TO TRUE UNCACHE UNION UPDATE USING VACUUM
VALUES VERSION VIEW WHEN WHERE WITH ZORDER`.split(/\s+/);

export const HINTS = [
  'BROADCAST',
  'COALESCE',
  'MERGE',
  'RANGE_JOIN',
  'REPARTITION',
  'REPARTITION_BY_RANGE',
  'SHUFFLE_HASH',
  'SHUFFLE_REPLICATE_NL',
];

export type TokenKind = 'hint' | 'comment' | 'string' | 'number' | 'keyword' | 'function' | 'plain';

const RULES: [TokenKind, RegExp][] = [
  ['hint', /\/\*\+[\s\S]*?(?:\*\/|$)/],
  ['comment', /--.*|\/\*[\s\S]*?(?:\*\/|$)/],
  ['string', /'(?:[^'\\]|\\[\s\S])*'?|"(?:[^"\\]|\\[\s\S])*"?/],
  ['number', /\d[\w.]*/],
  ['keyword', new RegExp(String.raw`(?:${KEYWORDS.join('|')})\b(?!\.)`)],
  ['function', /\w+(?=\()/],
  ['plain', /`[^`]*`|\w[\w.]*|\s+|[\s\S]/],
];

const TOKEN = new RegExp(RULES.map(([, rule]) => `(${rule.source})`).join('|'), 'gi');

export function tokenize(sql: string): { kind: TokenKind; text: string; start: number }[] {
  return [...sql.matchAll(TOKEN)].map((match) => ({
    kind: RULES[match.slice(1).findIndex((group) => group !== undefined)]?.[0] ?? 'plain',
    text: match[0],
    start: match.index,
  }));
}
