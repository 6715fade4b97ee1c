title: Essentials
summary: The six ideas behind most slow jobs, each cut down to what everyone on a team should know.
audience: Anyone who writes Spark SQL or PySpark, on any platform
order: 1
steps:
  - chapter: data-skipping
    why: Everything else rests on it. You learn how a lab works, and how to write a filter that leaves files closed.
    minutes: 20
    sections:
      - how-a-lab-works
      - files-and-the-log
      - a-range-can-only-say-no-or-maybe
      - how-the-filter-is-written
      - challenge-the-audit-query
  - chapter: clustering
    why: A good filter skips nothing in a badly laid out table. Learn when to partition, and what to do the rest of the time.
    minutes: 20
    sections:
      - the-same-rows-in-other-files
      - partitioning
      - z-order-and-the-hilbert-curve
      - which-to-choose
  - chapter: join-strategies
    why: A join either shuffles both sides or copies the small one. See how Spark chooses, and when it ignores your hint.
    minutes: 25
    sections:
      - move-both-sides-or-copy-one
      - five-strategies
      - how-spark-chooses
      - hints
      - the-preserved-side-stays-put
      - challenge-remove-the-shuffle
  - chapter: adaptive-query-execution
    why: Sooner or later one task will hold up your job. Know what Spark mends by itself, and why it sometimes will not.
    minutes: 15
    sections:
      - stages-and-what-spark-learns-from-them
      - splitting-a-skewed-partition
      - coalescing-small-partitions
  - chapter: low-shuffle-merge
    why: A `MERGE` costs the files that it touches, however few rows it changes. This is how to touch fewer.
    minutes: 25
    sections:
      - one-row-costs-a-file
      - two-joins
      - a-way-past-the-shuffle
      - touch-fewer-files
      - search-fewer-files
      - challenge-copy-fewer-rows
  - chapter: small-files
    why: A careless write slows every reader after it. See where tiny files come from, and how to stop making them.
    minutes: 15
    sections:
      - tasks-times-partitions
      - coalesce-or-repartition
      - optimized-writes
      - compaction-step-by-step
