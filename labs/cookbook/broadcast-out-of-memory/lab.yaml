title: A hint broadcasts the large table
instruction: Read the warning, and the size of the copies. Then turn on the switch.
mechanism: join-selection
datasets: [web_shop]
settings:
  lab.platform: spark
  lab.scale: 40000
  lab.workers: 4
  spark.sql.adaptive.enabled: false
  spark.sql.shuffle.partitions: 8
  parquet.block.size: 1073741824
views:
  - { type: join, barsEnd: 50GB, checks: false }
figures: [bytesMoved, rowsShuffled]
knobs:
  - id: fix
    type: switch
    label: Remove the hint
    pattern: "SELECT {} c.country"
    on: ""
    off: "/*+ BROADCAST(o) */"
expect:
  warnings: [On a cluster it would fail]
