type OnWarning = (message: string) => void;

/** The calls under way on one file that have an `onWarning` of their own. Each is told of each warning once. */
export class WarningWatchers {
  readonly #all = new Set<{ readonly onWarning: OnWarning; readonly told: Set<string> }>();

  get isEmpty(): boolean {
    return this.#all.size === 0;
  }

  /** Adds one, until the function that is returned is called. */
  add(onWarning: OnWarning): () => void {
    const watcher = { onWarning, told: new Set<string>() };
    this.#all.add(watcher);
    return () => this.#all.delete(watcher);
  }

  tell(warning: string): void {
    for (const { onWarning, told } of this.#all) {
      if (told.has(warning)) continue;
      told.add(warning);
      onWarning(warning);
    }
  }
}
