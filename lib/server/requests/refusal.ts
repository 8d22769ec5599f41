import type { OutgoingHttpHeaders } from 'node:http';
import { NetcdfError } from '../../errors.js';

/** A request that is turned down with a status of its own. */
export class Refusal extends NetcdfError {
  constructor(
    readonly status: number,
    reason: string,
    readonly headers: OutgoingHttpHeaders = {},
  ) {
    super('INVALID_ARGUMENT', reason);
  }
}
