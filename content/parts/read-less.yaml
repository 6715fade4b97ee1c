title: Read less
summary: The fastest file is the one that is never opened.
order: 1
picture:
  - "......."
  - "...rr.."
  - "......."
