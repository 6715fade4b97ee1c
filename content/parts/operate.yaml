title: Operate
summary: Keep a table fast, safe and cheap as it ages.
order: 4
picture:
  - ".. hh r"
  - ".. hh r"
  - " . hh r"
