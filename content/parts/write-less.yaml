title: Write less
summary: Change a few rows without rewriting all the others.
order: 3
picture:
  - "....."
  - "..w.. c"
  - "....."
