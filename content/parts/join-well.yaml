title: Join well
summary: Move fewer rows, compare fewer pairs, and share the work evenly.
order: 2
picture:
  - "m ..r.."
  - "m .r..."
  - "m ...r."
