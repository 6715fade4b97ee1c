title: OPTIMIZE meets an update of today’s rows
instruction: Both start from the same version, and the update commits first. Turn on the switch to keep them in different partitions.
mechanism: conflicts
settings: { lab.platform: spark }
views: [race]
figures:
  - { name: conflicts, of: all }
  - { name: commits, of: all }
  - { name: rowsWasted, of: all }
knobs:
  - id: fix
    type: switch
    label: Compact only finished days
    pattern: "OPTIMIZE parcels {};"
    on: "WHERE day < '2026-01-04'"
    off: ""
expect:
  errors: [ConcurrentDeleteReadException]
