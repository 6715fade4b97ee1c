title: One parcel, sought in every region
instruction: Each row of tiles is a partition. Statistics leave one file in each. Turn on the switch to rule out the other regions.
mechanism: data-skipping
datasets: [regional-parcels]
settings: { lab.platform: spark }
views: [file-grid, scan-node]
figures: [filesRead, rowsRead, rowsMatched]
knobs:
  - id: fix
    type: switch
    label: Name the partition
    pattern: "id = 1003 {};"
    on: "AND region = 'US'"
    off: ""
