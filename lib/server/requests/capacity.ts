/** Someone who waits for a part of a capacity. */
interface Waiter {
  readonly amount: number;
  grant(): void;
}

/** Something that requests share, such as memory. They get their parts in the order in which they ask. */
export class Capacity {
  readonly #total: number;
  readonly #waiting = new Set<Waiter>();
  #used = 0;

  constructor(total: number) {
    this.#total = total;
  }

  /** How many wait. */
  get queueLength(): number {
    return this.#waiting.size;
  }

  /** Takes a part if that needs no waiting. More than the total is given to one who is alone. */
  takeAtOnce(amount: number): boolean {
    const isFree = this.#waiting.size === 0 && this.#fits(amount);
    if (isFree) this.#used += amount;
    return isFree;
  }

  /** Takes a part only if half of the total then stays free for others. */
  takeSpare(amount: number): boolean {
    return this.#used + amount <= this.#total / 2 && this.takeAtOnce(amount);
  }

  /** Waits for a part, and tells whether it came before the signal fired. */
  take(amount: number, signal?: AbortSignal): Promise<boolean> {
    if (signal?.aborted || this.takeAtOnce(amount)) return Promise.resolve(!signal?.aborted);
    return new Promise((resolve) => {
      const leave = (isGranted: boolean) => {
        this.#waiting.delete(waiter);
        signal?.removeEventListener('abort', giveUp);
        resolve(isGranted);
      };
      const giveUp = () => {
        leave(false);
        this.give(0);
      };
      const waiter = { amount, grant: () => leave(true) };
      signal?.addEventListener('abort', giveUp);
      this.#waiting.add(waiter);
    });
  }

  /** Gives a part back. */
  give(amount: number): void {
    this.#used -= amount;
    for (const waiter of this.#waiting) {
      if (!this.#fits(waiter.amount)) return;
      this.#used += waiter.amount;
      waiter.grant();
    }
  }

  #fits(amount: number): boolean {
    return this.#used === 0 || this.#used + amount <= this.#total;
  }
}
