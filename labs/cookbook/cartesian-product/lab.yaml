title: An OR leaves the join without a key
instruction: Turn on the switch, and watch the pairs tested. The answer stays the same.
mechanism: join-selection
settings:
  lab.platform: spark
  lab.scale: 10000
  lab.workers: 4
  spark.sql.adaptive.enabled: false
  spark.sql.shuffle.partitions: 8
views: [{ type: join, checks: false }, rows]
figures: [candidatePairs, intermediateRows]
knobs:
  - id: fix
    type: switch
    label: One join for each key
    pattern: "JOIN accounts a ON {});"
    on: "t.payer = a.id\n  UNION ALL\n  SELECT t.amount\n  FROM transfers t\n  JOIN accounts a ON t.payee = a.id\n    AND (t.payer = a.id) IS NOT TRUE"
    off: t.payer = a.id OR t.payee = a.id
