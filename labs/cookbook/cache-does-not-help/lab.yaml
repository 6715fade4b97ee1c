title: Four weeks cached, for three days
instruction: The first statement loads every column of every file. Turn on the switch to cache only what the queries use.
mechanism: spark-cache
datasets: [page_views]
# One row group to a file: at this scale, more would be mostly footer.
settings: { lab.platform: spark, lab.scale: 46000, parquet.block.size: 4294967296 }
views:
  - { type: cache, of: all }
figures:
  - { name: bytesFetched, of: all }
  - { name: filesRead, of: all }
  - { name: readSeconds, of: all }
knobs:
  - {
      id: fix,
      type: switch,
      label: Cache the result,
      pattern: "CACHE TABLE {};",
      on: recent,
      off: page_views,
    }
