title: What does the second query fetch?
instruction: Select each statement in the picture to watch the disks fill. Then change how slow storage is, and how fast the disks are.
datasets: [page_views]
# One row group to a file: at this scale, more would be mostly footer.
settings: { lab.scale: 46000, lab.workers: 3, lab.disk.size: 3GB, parquet.block.size: 4294967296 }
feature: disk-cache
views:
  - { type: cache, of: all }
figures:
  - { name: cacheHits, of: all }
  - { name: cacheMisses, of: all }
  - { name: bytesFetched, of: all }
  - { name: readSeconds, of: all }
knobs:
  - { id: cache, type: switch, label: Disk cache, pattern: "cache.enabled = {};" }
  - {
      id: latency,
      type: slider,
      label: Storage latency,
      pattern: "storage.latencyMs = {};",
      values: [1, 10, 25, 50, 100, 200],
      unit: ms,
    }
  - {
      id: storage,
      type: slider,
      label: Storage bandwidth,
      pattern: "storage.bandwidth = {};",
      values: [25MB, 50MB, 100MB, 200MB, 400MB],
      unit: a second,
    }
  - {
      id: disk,
      type: slider,
      label: Disk bandwidth,
      pattern: "disk.bandwidth = {};",
      values: [25MB, 50MB, 100MB, 250MB, 500MB, 1000MB],
      unit: a second,
    }
examples:
  - label: Off, then on
    sql: |
      SET spark.databricks.io.cache.enabled = true;
      SELECT avg(load_ms) AS cold FROM page_views
      WHERE day >= '2025-02-08';

      SET spark.databricks.io.cache.enabled = false;
      SELECT avg(load_ms) AS cache_off FROM page_views;

      SET spark.databricks.io.cache.enabled = true;
      SELECT avg(load_ms) AS on_again FROM page_views;
