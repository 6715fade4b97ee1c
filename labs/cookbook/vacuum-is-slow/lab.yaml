title: Every folder listed, to delete two files
instruction: Two of these sixteen partitions were deleted ten days ago. Turn on the switch, and the same files go with no partition listed.
mechanism: retention
settings: { lab.platform: spark }
views:
  - { type: versions, of: all }
figures:
  - { name: numVacuumedDirectories, of: all, label: Folders visited }
  - { name: numDeletedFiles, of: all, label: Files deleted }
knobs:
  - { id: fix, type: switch, label: Go by the log, pattern: "VACUUM parcels {};", on: LITE, off: FULL }
