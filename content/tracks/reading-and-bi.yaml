title: Reading and BI
summary: Make reports and dashboards open fewer files, fetch fewer bytes from each, and find the rest in a cache.
audience: Analysts and analytics engineers, and whoever lays out their tables
order: 2
steps:
  - chapter: data-skipping
    why: The way that you write a filter decides whether a report opens a few files or all of them.
  - chapter: clustering
    why: Several dashboards share one table, and filter it on different columns. Choose a layout that serves them all.
  - chapter: join-strategies
    why: Reports join a large table to small ones. Those should be broadcast, and the next step depends on it.
    minutes: 15
    sections:
      - move-both-sides-or-copy-one
      - five-strategies
      - how-spark-chooses
      - hints
  - chapter: dynamic-file-pruning
    why: In a star schema the filter is on a dimension. On Databricks its keys can skip files of the fact table; elsewhere you need partitions, or the keys in the query.
  - chapter: scans
    why: Once the right files are open, the columns that you select and the order of the rows decide how much of each is fetched.
    minutes: 30
    sections:
      - a-file-is-a-grid
      - reading-a-scan-node
      - skipping-row-groups
      - order-changes-size
      - challenge-cut-the-bytes-read
  - chapter: caching
    why: A dashboard reads the same files all day. It comes after skipping, because a skipped file takes no room in the cache.
  - recipe: repeated-scans
    why: A report with a subquery for each figure can read its table once for each. Learn to spot that in a plan.
    minutes: 10
