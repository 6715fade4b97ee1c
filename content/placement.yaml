work:
  question: What do you mostly work on?
  choices:
    - { text: Pipelines that load and change tables, track: pipelines-and-merge }
    - { text: "Queries, reports and dashboards", track: reading-and-bi }
    - { text: A lakehouse in Microsoft Fabric, track: fabric }
    - { text: A bit of everything, track: essentials }
basics: { track: essentials, below: 3 }
questions:
  - id: filter
    chapter: data-skipping
    section: how-the-filter-is-written
    question: A Delta table holds the sales of 2025, in files that are in order of `sale_date`. Which filter for March opens the fewest files?
    choices:
      - "`month(sale_date) = 3`"
      - "`sale_date BETWEEN '2025-03-01' AND '2025-03-31'`"
      - Both open the same files
    answer: "`sale_date BETWEEN '2025-03-01' AND '2025-03-31'`"
    explanation: The log holds each file’s minimum and maximum of the bare column. Delta’s rules cannot compare a function of the column with them.
  - id: layout
    chapter: clustering
    section: which-to-choose
    question: A 300 GB table is searched either by `customer_id` or by `product_id`. Each has millions of values. Which layout serves both searches?
    choices:
      - Partition by both columns
      - Sort by `customer_id`, then by `product_id`
      - Z-order or liquid clustering on both columns
    answer: Z-order or liquid clustering on both columns
    explanation: It cuts the table into tiles that are fairly narrow in both columns. A sort helps only its first column, and so many partitions would make tiny files.
  - id: join
    chapter: join-strategies
    section: move-both-sides-or-copy-one
    question: An inner join on an equality has 2 TB of orders on one side and 5 MB of stores on the other. With the default settings, what moves between workers?
    choices:
      - The stores, copied whole to every worker
      - Both tables, sent to tasks by the join key
      - Whichever table the query names second
    answer: The stores, copied whole to every worker
    explanation: Spark broadcasts a side that it estimates at no more than 10 MB, and the orders stay where they were read.
  - id: skew
    chapter: adaptive-query-execution
    section: splitting-a-skewed-partition
    question: One task of a large join runs for an hour, because a third of the rows have the same key. You go from 200 shuffle partitions to 2,000. What does that do for the key’s rows?
    choices:
      - They are spread over about ten tasks
      - They still all go to one partition
      - They are broadcast
    answer: They still all go to one partition
    explanation: Equal keys always hash to the same partition. It takes adaptive execution’s skew splitting, or a salt, to share them out.
  - id: merge
    chapter: low-shuffle-merge
    section: one-row-costs-a-file
    question: A table without deletion vectors has 1,000 files. A `MERGE` updates one row in each of them. How much does it write?
    choices:
      - The 1,000 changed rows
      - The changed column of every file
      - About the whole table
    answer: About the whole table
    explanation: A Parquet file cannot be edited, so every file that holds a changed row is written again with all its other rows.
  - id: files
    chapter: small-files
    section: tasks-times-partitions
    question: A plain write ends in 100 tasks. The table is partitioned by day, and every task holds rows of the same 20 days. How many files does it make?
    choices: ["20", "100", "2,000"]
    answer: "2,000"
    explanation: Tasks do not share files, and a file belongs to one partition, so each task writes a file for each day that it holds.
  - id: star
    chapter: dynamic-file-pruning
    section: build-first-then-probe
    question: A query joins a huge, unpartitioned `receipts` to a small `stores`, and filters only on the store’s city. On Databricks, can it skip files of `receipts`?
    choices:
      - Yes, if each file holds a narrow range of `store_id`
      - Yes, however the table is laid out
      - No, since the filter is on the other table
    answer: Yes, if each file holds a narrow range of `store_id`
    explanation: Dynamic file pruning sends the matching stores’ keys to the scan, which skips each file whose range holds none of them. If every file spans all stores, none is skipped.
  - id: cache
    chapter: caching
    section: choose-workers-with-fast-disks
    question: Databricks and Fabric can keep copies of a table’s files on the workers’ disks. Which work gains most from that?
    choices:
      - A nightly job that reads each new file once
      - A dashboard that runs varied queries on the same recent files
      - A job that spends its time in a large shuffle
    answer: A dashboard that runs varied queries on the same recent files
    explanation: The cache holds file data and not answers, so any query that returns to a file gains. A first read and a shuffle gain nothing.
