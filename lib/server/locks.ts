/** Lets readers of a name run together, and a writer alone. Each waits only for those that came before it. */
export class Locks {
  readonly #queues = new Map<string, { write: Promise<unknown>; holders: Set<Promise<unknown>> }>();

  async run<T>(name: string, mode: 'read' | 'write', work: () => Promise<T>): Promise<T> {
    const queue = this.#queues.get(name) ?? { write: Promise.resolve(), holders: new Set() };
    this.#queues.set(name, queue);
    const result = (mode === 'write' ? Promise.all(queue.holders) : queue.write).then(work);
    const ended = result.then(
      () => {},
      () => {},
    );
    queue.holders.add(ended);
    if (mode === 'write') queue.write = ended;
    await ended;
    queue.holders.delete(ended);
    if (queue.holders.size === 0) this.#queues.delete(name);
    return result;
  }
}
