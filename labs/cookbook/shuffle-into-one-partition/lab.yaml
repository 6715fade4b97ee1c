title: One task sorts the whole table
instruction: Turn on the switch, and watch the idle cores. The running total then starts again for each customer.
mechanism: partitioning
datasets: [web_shop]
settings: { lab.platform: spark, lab.scale: 5000, spark.sql.shuffle.partitions: 16 }
views: [timeline, partitions]
figures: [longestTask, querySeconds]
knobs:
  - id: fix
    type: switch
    label: A window for each customer
    pattern: "OVER ( {} ORDER BY order_id) AS spent FROM orders"
    on: PARTITION BY customer_id
    off: ""
examples:
  - label: One total, in blocks
    sql: |
      WITH o AS (
        SELECT *, order_id DIV 250 AS block FROM orders
      ), starts AS (
        SELECT block, sum(sum(amount)) OVER (ORDER BY block)
          - sum(amount) AS earlier
        FROM o GROUP BY block)
      SELECT max(spent) AS most_spent
      FROM (
        SELECT earlier + sum(amount) OVER (
          PARTITION BY block ORDER BY order_id) AS spent
        FROM o JOIN starts USING (block));
