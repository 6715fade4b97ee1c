import { expect, test } from 'vitest';
import { errorOf } from './show.ts';

test.each([
  ['SELECT * FROM t PIVOT (sum(a) FOR b IN (1))', 'PIVOT'],
  ['SELECT * FROM t TABLESAMPLE (10 PERCENT)', 'TABLESAMPLE'],
  ['SELECT * FROM t@v1', "Databricks' @ after a table's name"],
  ['SELECT transform(a, x -> x + 1)', 'lambda functions'],
  ['SELECT aggregate(a, 0, (x, y) -> x + y)', 'lambda functions'],
  ['SELECT struct(a AS b)', 'structs'],
  ['SELECT struct(a, b AS c)', 'structs'],
  ['SELECT map(1, 2)', 'maps'],
  ['SELECT (a, b) IN ((1, 2))', 'rows such as (a, b) as values'],
  ['CREATE TABLE t (a STRUCT<b: INT>)', 'the type STRUCT'],
  ['CREATE TABLE t (a MAP<INT, INT>)', 'the type MAP'],
  ['CREATE TABLE t (a INT) USING parquet', 'tables in the format PARQUET'],
  ["CREATE TABLE t (a INT) LOCATION '/x'", 'LOCATION'],
  ['CREATE TABLE t (a INT, CONSTRAINT p PRIMARY KEY (a))', 'constraints'],
  ['CREATE TABLE t (a INT, PRIMARY KEY (a))', 'constraints'],
  ['CREATE TABLE t SHALLOW CLONE u', 'SHALLOW CLONE'],
  ['CREATE SCHEMA s', 'CREATE SCHEMA'],
  ['VACUUM t USING INVENTORY files', 'VACUUM with an inventory'],
  ['ANALYZE TABLE t PARTITION (a = 1) COMPUTE STATISTICS', 'ANALYZE TABLE for a partition'],
  ['ALTER TABLE t ADD COLUMN a INT', 'ADD COLUMN'],
  ['SELECT * FROM delta.`/x`', 'delta tables given by path'],
  ["SELECT * FROM 'x.parquet'", 'reading a file or a path'],
  ['WITH RECURSIVE r AS (SELECT 1) SELECT 1', 'WITH RECURSIVE'],
  ['SELECT * FROM t, LATERAL (SELECT 1)', 'lateral subqueries'],
  ['SELECT * FROM t, LATERAL explode(a)', 'LATERAL before a function'],
  ['SELECT percentile_cont(0.5) WITHIN GROUP (ORDER BY a)', 'WITHIN GROUP'],
  ['SELECT * FROM t |> WHERE a', 'the pipe syntax (|>)'],
  ["INSERT OVERWRITE DIRECTORY '/x' SELECT 1", 'writing to a directory'],
  [
    'WITH s AS (SELECT 1) MERGE INTO t USING s ON x WHEN MATCHED THEN DELETE',
    'WITH before MERGE, UPDATE or DELETE',
  ],
  ['DESCRIBE SELECT 1', 'DESCRIBE SELECT'],
  ['SHOW PARTITIONS t', 'SHOW PARTITIONS'],
  ['SELECT a[0].b FROM t', 'fields of structs'],
  ['SET VAR a = 1', 'SET VAR'],
])('names what it lacks in %s', (sql, construct) => {
  expect(errorOf(sql).message).toContain(`The lab does not support ${construct}.`);
});
