title: Pipelines and MERGE
summary: Load and change tables without rewriting them, keep them healthy, and end by mending a slow nightly job.
audience: Data engineers who own batch or streaming jobs
order: 3
steps:
  - chapter: data-skipping
    why: A `MERGE` finds its files as a query does, so start with how a file is ruled out.
    minutes: 15
    sections:
      - how-a-lab-works
      - files-and-the-log
      - a-range-can-only-say-no-or-maybe
      - how-the-filter-is-written
  - chapter: clustering
    why: The layout decides how many files a change falls in, and every load wears it down.
    minutes: 25
    sections:
      - the-same-rows-in-other-files
      - partitioning
      - z-order-and-the-hilbert-curve
      - clustering-wears-off
      - which-to-choose
  - chapter: join-strategies
    why: A `MERGE` is two joins. Learn what a shuffle costs, and why an outer join cannot always avoid one.
    minutes: 15
    sections:
      - move-both-sides-or-copy-one
      - five-strategies
      - how-spark-chooses
      - hints
      - the-preserved-side-stays-put
  - chapter: adaptive-query-execution
    why: Skew makes a job late, and the number of tasks after a shuffle sets how many files it writes.
    minutes: 20
    sections:
      - stages-and-what-spark-learns-from-them
      - splitting-a-skewed-partition
      - salting-where-aqe-cannot-help
      - coalescing-small-partitions
  - chapter: low-shuffle-merge
    why: The heart of this track. See what a `MERGE` searches, shuffles and copies, and cut each of the three.
  - chapter: deletion-vectors
    why: When changes fall all over a table, no layout helps. Mark the old rows in place of copying their neighbours.
  - chapter: small-files
    why: Frequent loads and merges leave small files. Weigh preventing them against compacting them later.
  - chapter: streaming
    why: A stream is the same write, many times an hour. Trade freshness against files, and restart without duplicates.
    minutes: 20
    sections:
      - a-stream-is-a-loop-of-small-writes
      - three-numbers-multiply
      - fewer-writers-for-each-batch
      - run-catch-up-and-stop
      - exactly-once-takes-two-records
  - recipe: merge-multiple-source-rows
    why: A feed of changes will one day hold the same key twice. Have the fix ready before that night.
    minutes: 10
  - chapter: vacuum-and-time-travel
    why: Every rewrite leaves old files behind. They are your way back from a bad load, and you pay to keep them.
    minutes: 15
    sections:
      - removed-is-not-deleted
      - setting-the-retention
      - reading-the-past
      - undoing-a-mistake
  - chapter: write-conflicts
    why: Once two jobs write to one table, one of them starts to fail. The condition that speeds up a `MERGE` also keeps it out of the other’s way.
    minutes: 20
    sections:
      - work-first-check-later
      - what-counts-is-where-it-looked
      - writers-that-read-nothing
      - the-exceptions
      - challenge-make-both-commit
  - chapter: capstone
    why: Nobody tells you which chapter a real incident belongs to. Find the faults in a whole pipeline, and mend them within a budget.
