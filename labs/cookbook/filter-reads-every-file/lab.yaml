title: One guest, in a table ordered by date
instruction: Each bar is a file’s range of guests. Turn on the switch, and watch the bars shrink.
mechanism: clustering
datasets: [bookings]
# Small enough that OPTIMIZE writes about as many files as it reads.
settings: { lab.platform: spark, spark.databricks.delta.optimize.maxFileSize: 7000 }
views:
  - { type: ranges, column: guest_id }
figures: [filesRead, rowsRead, rowsMatched]
knobs:
  - id: fix
    type: switch
    label: Cluster by guest
    pattern: "{} SELECT count(*)"
    on: "ALTER TABLE bookings CLUSTER BY (guest_id);\nOPTIMIZE bookings;"
    off: ""
