import type { Earth } from '../../../geo/crs/crs.js';
import type { Octets } from './octets.js';

const sphere = (radius: number): Earth => ({ a: radius, b: radius });
const WGS_84 = { a: 6_378_137, b: 6_356_752.314245 };

/** The fixed shapes of code table 3.2. Edition 1 has those numbered 0 and 2. */
export const EARTHS: Readonly<Record<number, Earth | undefined>> = {
  0: sphere(6_367_470),
  2: { a: 6_378_160, b: 6_356_775 },
  4: { a: 6_378_137, b: 6_356_752.31414 },
  5: WGS_84,
  6: sphere(6_371_229),
  8: sphere(6_371_200),
  9: { a: 6_377_563.396, b: 6_356_256.909 },
  10: WGS_84,
};

/** The earth that a template of edition 2 starts with, if it is one that is known. */
export function earthOf(section: Octets): Earth | undefined {
  const shape = section.unsigned(15);
  const scaled = (octet: number) => (section.optional(octet + 1, 4) ?? 0) / 10 ** section.signed(octet, 1);
  if (shape === 1) return scaled(16) > 0 ? sphere(scaled(16)) : undefined;
  if (shape !== 3 && shape !== 7) return EARTHS[shape];
  // Shape 3 is in kilometres, but some writers give metres there too.
  const [a, b] = [scaled(21), scaled(26)].map((axis) => (shape === 3 && axis < 1e5 ? axis * 1000 : axis));
  return b > 0 && b <= a ? { a, b } : undefined;
}
