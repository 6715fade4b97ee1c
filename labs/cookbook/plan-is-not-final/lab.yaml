title: The first plan is not the one that ran
instruction: Compare the two plans. Then turn on the switch, so that the first plan has the broadcast too.
mechanism: adaptive-execution
datasets: [web_shop]
settings: { lab.platform: spark, lab.scale: 7900, spark.sql.shuffle.partitions: 40 }
views: [plans]
figures: [rowsShuffled, tasks]
knobs:
  - id: fix
    type: switch
    label: Hint what AQE chose
    pattern: "SELECT {} c.country"
    on: "/*+ BROADCAST(c) */"
    off: ""
