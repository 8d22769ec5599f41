/** Gives the call that opens a file anew, if its location has come to stand for other files. */
export type Reopening = () => (() => void) | undefined;

/** The ways in which one open file's location can change its meaning, as a glob does that gets a new match. */
export class Reopenings {
  /** The outermost first: a glob, and then the zip archive that is its one match. */
  #all: Reopening[] = [];

  /** Adds one that encloses those already there. */
  add(reopening: Reopening): void {
    this.#all.unshift(reopening);
  }

  /** The call that is due, if any. It adds anew the one that gave it, and those inside that. */
  due(): (() => void) | undefined {
    for (const [n, ask] of this.#all.entries()) {
      const reopen = ask();
      if (!reopen) continue;
      return () => {
        const outer = this.#all.slice(0, n);
        this.#all = [];
        reopen();
        this.#all.unshift(...outer);
      };
    }
    return undefined;
  }
}
