import { expect, it } from 'vitest';
import { opened, periodsOf, rain, writtenByEccodes } from './fields.js';

it('counts a period back from its stated end if its length is negative, or if the forecast time is that end', () => {
  const { canada, ndfd } = writtenByEccodes({ canada: [rain(24, 48)], ndfd: [rain(2, 14)] });
  const periodOf = ({ bytes }, day, hour, length) => {
    let at = 16;
    while (bytes[at + 4] !== 4) at += bytes.readUInt32BE(at);
    bytes.set([day, hour], at + 37);
    bytes.writeInt32BE(length, at + 49);
    return periodsOf(opened(bytes), 'tp');
  };
  expect(periodOf(canada, 1, 0, -24)).toEqual([-24, 0]);
  expect(periodOf(ndfd, 1, 2, 12)).toEqual([-10, 2]);
});
