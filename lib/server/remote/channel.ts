import type { Call, Outcome } from './calls.js';

/** The way from a `RemoteAccessor` to its exporter. */
export interface Channel {
  /** For messages; a port has none. */
  readonly location?: string;
  /** How many bytes of values one write may carry. */
  readonly maxBytes: number;
  send(call: Call, signal?: AbortSignal): Promise<Outcome>;
  close(): void;
}
