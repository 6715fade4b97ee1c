/** The messages between the table inspector and its worker. */
import type { TableOverview } from '../../../inspect/table/overview.ts';
import type { JudgedFile, Pruning } from '../../../inspect/table/predicate.ts';

export interface GivenFile {
  path: string;
  blob: Blob;
}

/** A page shows few files, so only those cross from the worker. */
export interface PruningSummary extends Omit<Pruning, 'files'> {
  read: JudgedFile[];
  skipped: JudgedFile[];
  /** The share that is read of each run of files, in the log's order. */
  strip: number[];
}

export type Request =
  { type: 'open'; files: GivenFile[] } | { type: 'prune'; predicate: string; wasm: WebAssembly.Module };

export interface Results {
  open: TableOverview;
  prune: PruningSummary;
}

export type Reply =
  | { type: 'progress'; text: string; share?: number }
  | { type: 'result'; result: Results[keyof Results] }
  | { type: 'failure'; message: string };
