title: A function hides the date
instruction: The files are in date order, yet March opens them all. Turn on the switch, and compare `PushedFilters` in the Plan tab.
mechanism: data-skipping
datasets: [bookings]
settings: { lab.platform: spark }
views:
  - { type: ranges, column: booked_on }
figures: [filesRead, rowsRead, rowsMatched]
knobs:
  - id: fix
    type: switch
    label: Leave the column bare
    pattern: "WHERE {};"
    on: "booked_on >= DATE '2025-03-01'\n  AND booked_on < DATE '2025-04-01'"
    off: "year(booked_on) = 2025\n  AND month(booked_on) = 3"
