import { expect, it } from 'vitest';
import { Section } from '../../../lib/index.js';
import { netcdfError } from '../../support/errors.js';

it('includes both ends of a range, and keeps a single index as a dimension', () => {
  const section = Section.parse(' ( 2:9:3 , 4, : ) ', [9, 5, 2]);
  expect(section.ranges[0]).toEqual({ first: 2, last: 8, stride: 3, length: 3 });
  expect([section.shape, section.size, `${section}`]).toEqual([[3, 1, 2], 6, '2:8:3,4:4,0:1']);
});

it('runs to the end where the shape is left out', () => {
  expect(Section.resolve({ origin: [1, 0], stride: [2, 4] }, [6, 9]).shape).toEqual([3, 3]);
});

it.each(['3:', ':3', '1 :2', 'a', '1.5', '1:2:3:4'])('refuses the syntax of "%s"', (spec) => {
  expect(() => Section.resolve(spec, [10])).toThrow(netcdfError('SYNTAX', spec));
});

it.each(['-1', '5:4', '0:4:0', '10', '0:10', '0,0', '', '0:99999999999999999999'])('refuses the range "%s"', (spec) => {
  expect(() => Section.resolve(spec, [10])).toThrow(netcdfError('INVALID_RANGE'));
});

it.each([[{ start: [0] }], [{ origin: [0, 0] }], [{ shape: [0.5] }], [[0]]])('refuses %j', (section) => {
  expect(() => Section.resolve(section, [10])).toThrow(netcdfError('INVALID_ARGUMENT'));
});
