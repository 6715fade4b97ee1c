title: This year’s report needs last year’s files
instruction: The report runs only because the lab restores what it needs. Turn that off to see the error, then turn on the switch.
feature: archival
views:
  - { type: archive, column: order_date }
figures: [filesToRestore, filesArchived, filesRead]
knobs:
  - { id: restored, type: switch, label: Restore what is needed, pattern: "restored = {};" }
  - id: fix
    type: switch
    label: Bound the bare date
    pattern: "WHERE {};"
    on: "order_date >= DATE '2025-01-01'"
    off: "year(order_date) >= 2025"
expect:
  errors: [needs archived files]
