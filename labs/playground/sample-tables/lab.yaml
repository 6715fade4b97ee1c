title: A retailer’s lakehouse
instruction: Write any Spark SQL against the sample tables, or start from an example. The figures are those of the last statement.
datasets: [sales, stores, products]
keepState: true
views: [rows, { type: files, of: all }, { type: ranges, height: 192 }]
figures: [filesRead, bytesRead, rowsRead, filesWritten, elapsedMs]
examples:
  - label: Skip files by date
    sql: |
      SELECT count(*) AS sales, sum(amount) AS revenue
      FROM sales
      WHERE sale_date BETWEEN '2025-03-01' AND '2025-03-07';
  - label: A filter that cannot skip
    sql: |
      SELECT count(*) AS sales, sum(amount) AS revenue
      FROM sales
      WHERE month(sale_date) = 3;
  - label: Lay out by store
    sql: |
      CREATE OR REPLACE TABLE sales_by_store USING DELTA AS
      SELECT /*+ REPARTITION_BY_RANGE(32, store_id) */ * FROM sales;

      SELECT sum(amount) AS revenue FROM sales_by_store WHERE store_id = 42;
  - label: Partition by month
    sql: |
      CREATE OR REPLACE TABLE sales_by_month USING DELTA PARTITIONED BY (sale_month) AS
      SELECT /*+ REPARTITION(sale_month) */ *
      FROM (SELECT *, month(sale_date) AS sale_month FROM sales);

      SELECT sum(amount) AS revenue FROM sales_by_month WHERE sale_month = 7;
  - label: Explain a join
    sql: |
      EXPLAIN
      SELECT p.category, sum(f.amount) AS revenue
      FROM sales f
      JOIN products p ON f.product_id = p.product_id
      GROUP BY p.category;
  - label: Insert, then see the history
    sql: |
      INSERT INTO sales
      VALUES (64000, DATE '2026-01-01', 42, 7, 1234, 1, 19.99);

      DESCRIBE HISTORY sales;
