title: Every pothole meets every repair
instruction: Turn on the switch, and watch the pairs tested. The answer stays the same.
mechanism: join-selection
datasets: [motorway]
settings: { lab.platform: spark }
views: [{ type: join, checks: false }, rows]
figures: [candidatePairs, intermediateRows]
knobs:
  - id: fix
    type: switch
    label: Join by bins of 100 metres
    pattern: "FROM potholes p {} p.metre BETWEEN"
    on: "JOIN (\n  SELECT *, explode(sequence(\n    floor(from_m / 100), floor(to_m / 100))) AS bin\n  FROM repairs) r\nON r.bin = floor(p.metre / 100) AND"
    off: JOIN repairs r ON
