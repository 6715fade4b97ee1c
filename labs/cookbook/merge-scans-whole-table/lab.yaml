title: A batch for December searches the whole year
instruction: Turn on the switch, and watch the files on the left that were searched in vain.
mechanism: merge
datasets: [bookings, booking-changes, recent-booking-changes]
settings:
  lab.platform: spark
  lab.scale: 3000
views:
  - { type: merge, column: booked_on }
figures:
  - filesSearched
  - { name: numTargetRowsUpdated, label: Rows updated }
  - { name: numTargetRowsInserted, label: Rows inserted }
knobs:
  - id: fix
    type: switch
    label: Bound the target's dates
    pattern: "s.booking_id {} WHEN MATCHED"
    on: "AND t.booked_on >= DATE '2025-12-01'"
    off: ""
