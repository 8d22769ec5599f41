import fc from 'fast-check';
import { expect, it } from 'vitest';
import { NamedList } from '../../lib/model/named-list.js';

const NAMES = ['a', 'b', 'c', '\u00e9', 'e\u0301', '\u00fc', 'u\u0308'];
const name = fc.constantFrom(...NAMES);
const change = fc.tuple(fc.constantFrom('put', 'rename', 'remove'), name, name);

it('finds what a search from the start finds, after any changes and with namesakes', () => {
  fc.assert(
    fc.property(fc.array(name), fc.array(change), (first, changes) => {
      const list = new NamedList('an item', { all: () => first.map((each) => ({ name: each })) });
      const search = (wanted: string) =>
        list.all.find((item) => item.name === wanted) ??
        list.all.find((item) => item.name.normalize() === wanted.normalize());
      for (const [kind, from, to] of changes) {
        const item = search(from);
        if (kind === 'remove') list.remove(from);
        else if ((search(to) ?? item) !== item) continue;
        else if (kind === 'put') list.put({ name: to }, from);
        else if (item) list.rename(item, to, () => Object.assign(item, { name: to }));
        for (const each of NAMES) expect(list.find(each)).toBe(search(each));
      }
    }),
  );
});

it('looks at each name a few times when all are renamed', () => {
  let looks = 0;
  const items = Array.from({ length: 1000 }, (_, n) => ({
    text: `é${n}`,
    get name() {
      looks++;
      return this.text;
    },
  }));
  const list = new NamedList('an item', { all: () => items });
  for (const item of items) list.rename(item, `ü${item.text}`, () => Object.assign(item, { text: `ü${item.text}` }));
  expect(list.find('üé999')).toBe(items[999]);
  expect(looks).toBeLessThan(10 * items.length);
});
