/** The most parallels between a pole and the equator. The finest grid in use has 8,000. */
export const MAX_PARALLELS = 2 ** 15;

/** Close to the colatitude in radians of a row, which counts from the north pole. */
function estimate(row: number, parallels: number): number {
  return (Math.PI * (row + 0.75)) / (2 * parallels + 0.5);
}

/** The row of a Gaussian grid that lies nearest to a latitude, counting from the north pole. */
export function gaussianRow(latitude: number, parallels: number): number {
  return Math.round(((90 - latitude) / 180) * (2 * parallels + 0.5) - 0.75) + 0;
}

/** The latitude of a row: a root of the Legendre polynomial of degree `2 * parallels`, by Newton's method. */
export function gaussianLatitude(row: number, parallels: number): number {
  const degree = 2 * parallels;
  if (row >= parallels) return -gaussianLatitude(degree - 1 - row, parallels);
  let colatitude = estimate(row, parallels);
  for (let round = 0, change = 1; round < 10 && Math.abs(change) > 1e-12; round++) {
    const x = Math.cos(colatitude);
    let [lower, value] = [1, x];
    for (let n = 2; n <= degree; n++) {
      const next = ((2 * n - 1) * x * value - (n - 1) * lower) / n;
      lower = value;
      value = next;
    }
    change = (value * Math.sin(colatitude)) / (degree * (lower - x * value));
    colatitude += change;
  }
  return 90 - (colatitude * 180) / Math.PI;
}
