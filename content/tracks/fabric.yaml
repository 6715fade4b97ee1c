title: Fabric
summary: What Spark in Microsoft Fabric has, from V-Order to table maintenance. It leaves out the features that we know only from Databricks.
audience: Engineers who run notebooks and Spark jobs on a Fabric lakehouse
order: 4
platform: fabric
steps:
  - chapter: data-skipping
    why: Fabric skips files by Delta’s statistics. Its note under Settings says how to check that your session collects them.
  - chapter: clustering
    why: Partitioning, Z-order and liquid clustering all work in Fabric. What it costs to keep a table clustered depends on your runtime.
  - chapter: scans
    why: V-Order works inside each file. It helps Direct Lake, does nothing for Spark’s reads and slows its writes, so choose it table by table.
    minutes: 25
    sections:
      - a-file-is-a-grid
      - reading-a-scan-node
      - skipping-row-groups
      - order-changes-size
      - settings
  - chapter: caching
    why: Fabric’s intelligent cache is on by default. The labs show Databricks’ disk cache, which follows the same idea; Settings has Fabric’s keys.
    minutes: 15
    sections:
      - cold-and-warm
      - choose-workers-with-fast-disks
      - when-the-disk-is-full
      - settings
  - chapter: join-strategies
    why: Fabric’s hints and keys are Spark’s own, so what you learn here carries over as it is.
    minutes: 25
    sections:
      - move-both-sides-or-copy-one
      - five-strategies
      - how-spark-chooses
      - hints
      - the-preserved-side-stays-put
      - challenge-remove-the-shuffle
  - chapter: adaptive-query-execution
    why: Fabric takes the open-source keys for skew and small partitions. Settings says how its autotune differs.
    minutes: 20
    sections:
      - stages-and-what-spark-learns-from-them
      - splitting-a-skewed-partition
      - coalescing-small-partitions
      - settings
  - chapter: low-shuffle-merge
    why: It is on by default in every Fabric runtime, and the labs switch it with Fabric’s own setting.
  - chapter: deletion-vectors
    why: They are on by default from Runtime 2.0, so an upgrade changes how your new tables are written and read.
    minutes: 20
    sections:
      - mark-it-and-copy-nothing
      - the-reader-pays
      - clearing-the-marks
      - every-reader-must-understand-them
      - settings
  - chapter: small-files
    why: A workspace’s resource profile decides which writes are optimized, and auto compaction starts off. Learn what each does before you choose.
  - chapter: vacuum-and-time-travel
    why: Run `OPTIMIZE` and `VACUUM` from the portal, a notebook or the REST API, and know what each retention gives up.
    minutes: 20
    sections:
      - removed-is-not-deleted
      - setting-the-retention
      - a-maintenance-schedule
      - settings
