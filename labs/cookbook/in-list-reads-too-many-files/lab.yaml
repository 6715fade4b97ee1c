title: Three ids, and every file between them
instruction: The band is the list, as Delta tests it. Turn on the switch, and each id is tested alone.
mechanism: data-skipping
datasets: [bookings]
settings: { lab.platform: spark }
views:
  - { type: ranges, column: booking_id }
figures: [filesRead, filesSkipped, rowsMatched]
knobs:
  - id: fix
    type: switch
    label: Join equalities with OR
    pattern: "WHERE {};"
    on: "booking_id = 700\n   OR booking_id = 6200\n   OR booking_id = 11300"
    off: "booking_id IN (700, 6200, 11300)"
