/** Where the partly written chunks of one file wait, within a byte budget. */
export class WriteBuffer {
  constructor(readonly maxBytes = 256 * 2 ** 20) {}

  /** Encodes every waiting chunk and hands it to its sink. */
  flushSync(): void {}

  /** The same off the event loop. */
  async flush(_signal?: AbortSignal): Promise<void> {}

  /** Drops every waiting chunk, for a file that is given up. */
  discard(): void {}
}
