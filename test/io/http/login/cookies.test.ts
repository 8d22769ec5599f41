import { expect, it } from 'vitest';
import { Cookies } from '../../../../lib/io/http/login/cookies.js';

const at = (text) => new URL(text);

it('sends a cookie only where it was set for', async () => {
  const cookies = new Cookies();
  await cookies.keep(at('http://a.site.localhost/x/file'), [
    'own=1',
    'shared=2; Domain=site.localhost; Path=/',
    'foreign=3; Domain=other.localhost; Path=/',
    'old=4; Max-Age=0',
    ';;',
  ]);
  const hosts = ['a.site.localhost/x/y', 'a.site.localhost/z', 'b.site.localhost/x/y', 'other.localhost/x/y'];
  expect(hosts.map((host) => cookies.headerFor(at(`http://${host}`)))).toEqual([
    'own=1; shared=2',
    'shared=2',
    'shared=2',
    undefined,
  ]);
});

it('keeps the last 1,000 cookies', async () => {
  const cookies = new Cookies();
  await cookies.keep(
    at('http://localhost/'),
    Array.from({ length: 1001 }, (_, n) => `c=${n}; Path=/${n}`),
  );
  expect([0, 1, 1000].map((n) => cookies.headerFor(at(`http://localhost/${n}`)))).toEqual([undefined, 'c=1', 'c=1000']);
});
