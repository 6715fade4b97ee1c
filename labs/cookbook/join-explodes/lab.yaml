title: One placeholder matches itself
instruction: Compare the rows that enter the join with those that leave it. Then turn on the switch.
mechanism: join-selection
settings: { lab.platform: spark, lab.countRows: true }
views:
  - { type: estimates, axis: linear }
figures: [intermediateRows, rowsRead]
knobs:
  - id: fix
    type: switch
    label: Keep the placeholder out
    pattern: "c.email {};"
    on: "AND c.email <> 'unknown'"
    off: ""
