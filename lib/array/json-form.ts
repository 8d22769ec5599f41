/** A value as JSON can hold it. What JSON has no exact number for (NaN, infinities, large integers) becomes text. */
export function jsonForm(item: unknown): unknown {
  if (typeof item === 'bigint') return Number.isSafeInteger(Number(item)) ? Number(item) : String(item);
  if (typeof item === 'number' && !Number.isFinite(item)) return String(item);
  return ArrayBuffer.isView(item) ? [...(item as Uint8Array)] : item;
}
