/** The double with the fewest digits that rounds to the same `float32`, so that 0.1 does not print as 0.10000000149. */
export function shortestFloat32(value: number): number {
  if (!Number.isFinite(value) || value === 0) return value;
  // A normal float keeps six digits whatever they are; a subnormal one may need fewer.
  for (let digits = Math.abs(value) < 2 ** -126 ? 1 : 6; digits < 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return Number(value.toPrecision(9));
}
