/** Notices reads that move through an array's chunks by an even stride, and names the chunks that come next. */
export class StrideForecast {
  #first = Number.NaN;
  #last = Number.NaN;
  #stride = 0;
  /** How many moves in a row have had this stride. */
  #streak = 0;
  /** For how many of the coming moves the chunks have been named already. */
  #named = 0;

  /** Chunks are numbered in row-major order, from 0 to below `chunkCount`. */
  constructor(readonly chunkCount: number) {}

  /** Whether the reads look like a pass. */
  get isSteady(): boolean {
    return this.#streak >= 2;
  }

  /** Takes note of a read, by the numbers of its first and last chunks. */
  visit(first: number, last: number): void {
    if (first === this.#first && last === this.#last) return;
    const stride = first - this.#first;
    if (stride !== last - this.#last) this.#streak = 0;
    else this.#streak = stride === this.#stride ? this.#streak + 1 : 1;
    this.#named = this.isSteady ? Math.max(0, this.#named - 1) : 0;
    this.#first = first;
    this.#last = last;
    this.#stride = stride;
  }

  /**
   * The next batch of chunks, once the pass is half way through the one before. The longer the pass has gone on, the
   * larger the batch, up to `maxChunks`. `earlier` counts the chunks from the current read's up to the batch.
   */
  nextBatch(current: readonly number[], maxChunks: number): { ids: number[]; earlier: number } | undefined {
    const named = this.#named;
    const moves = Math.min(2 * this.#streak, Math.floor(maxChunks / current.length));
    if (!this.isSteady || moves === 0 || named >= this.#streak || 2 * named > moves) return undefined;
    const ids = new Set<number>();
    for (let move = named + 1; move <= named + moves; move++) {
      for (const id of current) ids.add(id + move * this.#stride);
    }
    for (const id of current) ids.delete(id);
    this.#named += moves;
    return { ids: [...ids].filter((id) => id >= 0 && id < this.chunkCount), earlier: (named + 1) * current.length };
  }
}
