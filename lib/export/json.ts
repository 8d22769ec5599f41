/** JSON for any value of a file. What JSON has no exact number for (NaN, infinities, large integers) becomes text. */
export function toJson(value: unknown, indent?: number): string {
  return JSON.stringify(value, (_key, item) => jsonForm(item), indent);
}

function jsonForm(item: unknown): unknown {
  if (typeof item === 'bigint') return Number.isSafeInteger(Number(item)) ? Number(item) : String(item);
  if (typeof item === 'number' && !Number.isFinite(item)) return String(item);
  return ArrayBuffer.isView(item) ? [...(item as Uint8Array)] : item;
}
