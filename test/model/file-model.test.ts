import { expect, it } from 'vitest';
import { Attribute, Dimension, Group, NetcdfFile } from '../../lib/index.js';

it("finds a group's attribute as a global one, and never a variable's", () => {
  const file = new NetcdfFile();
  file.addGroup(undefined, new Group('g')).addAttribute(new Attribute('e@mail', 'of the group'));
  file.addVariable(undefined, 'v', 'int8').addAttribute(new Attribute('units', 'K'));
  expect(file.findGlobalAttribute('g@e@mail').text).toBe('of the group');
  expect(file.findAttribute('v@units').text).toBe('K');
  expect(file.findGlobalAttribute('v@units')).toBeUndefined();
});

it('lets a variable use a dimension of any group, as netCDF-4 does', () => {
  const file = new NetcdfFile();
  const [a, b] = ['a', 'b'].map((name) => file.addGroup(undefined, new Group(name)));
  a.addDimension(new Dimension('n', 2));
  expect(file.addVariable(b, 'v', 'int8', ['/a/n']).shape).toEqual([2]);
  file.finish();
  a.removeDimension('n');
  expect(() => file.finish()).toThrow('"n" is not defined');
});
