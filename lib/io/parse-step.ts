import { type Steps, step } from '../steps.js';
import type { ByteSource } from './byte-source.js';

/** Runs a parser of a source as one step. If the step is awaited, the parser may be interrupted and run again. */
export function parseStep<T>(source: ByteSource, parser: () => T): Steps<T> {
  return step(parser, (signal) => source.whenLoaded(parser, signal));
}
