/** The modelled cluster: each task takes a fixed overhead plus its bytes at a fixed rate, on the first free slot. */

interface StageWork {
  id: number;
  after: number[];
  /** Seconds per task. */
  tasks: number[];
}

interface Slotted {
  slot: number;
  start: number;
  end: number;
}

/** Stages must come in an order in which they can run. */
export function schedule(stages: StageWork[], slots: number): Slotted[][] {
  const freeAt: number[] = Array(slots).fill(0);
  const endOf = new Map<number, number>();
  return stages.map(({ id, after, tasks }) => {
    const ready = Math.max(0, ...after.map((stage) => endOf.get(stage) ?? 0));
    endOf.set(id, ready);
    return tasks.map((seconds) => {
      const start = Math.max(ready, Math.min(...freeAt));
      const slot = freeAt.findIndex((time) => time <= start);
      const end = start + seconds;
      freeAt[slot] = end;
      endOf.set(id, Math.max(end, endOf.get(id) ?? 0));
      return { slot, start, end };
    });
  });
}
