import type { Exact } from '../number/exact.js';

/** One item as written, and where it stands: `5`, `5-8`, `5+3` or `5-`, the last three with any step. */
export interface Item {
  form: 'single' | 'to-end' | 'by-length' | 'open';
  start: Exact;
  /** The end, or for `by-length` the distance to it. */
  end: Exact;
  step: Exact;
  readonly text: string;
  from: number;
  to: number;
}

export interface ItemSink {
  /** Whether `5-` has a meaning. */
  readonly hasUpperLimit: boolean;
  add(item: Item): void;
}
