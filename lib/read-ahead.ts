/**
 * Makes each item while the caller works on the one before, so two items exist at a time. When the caller stops
 * early, this waits for the item that is under way.
 */
export async function* readAhead<T>(items: AsyncGenerator<T>): AsyncGenerator<T> {
  try {
    for (let next = await items.next(); !next.done; ) {
      const ahead = items.next();
      // A failure ahead matters only if the caller comes back for that item.
      ahead.catch(() => {});
      yield next.value;
      next = await ahead;
    }
  } finally {
    await items.return(undefined);
  }
}
