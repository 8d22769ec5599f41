import { hostname } from 'node:os';
import { expect, it } from 'vitest';
import { proxyFor } from '../../../../lib/io/http/proxy/choice.js';
import { netcdfError } from '../../../support/errors.js';

const PROXY = 'http://127.0.0.1:3128';
const variableFor = (url, env) => proxyFor(new URL(url), env)?.variable;

it.each([
  ['http', { HTTP_PROXY: PROXY }, 'HTTP_PROXY'],
  ['http', { HTTP_PROXY: PROXY, http_proxy: PROXY, ALL_PROXY: PROXY }, 'http_proxy'],
  ['http', { http_proxy: '', HTTPS_PROXY: PROXY }, undefined],
  ['http', { HTTP_PROXY: PROXY, REQUEST_METHOD: 'GET' }, undefined],
  ['https', { HTTP_PROXY: PROXY }, undefined],
  ['https', { HTTPS_PROXY: '127.0.0.1:3128' }, 'HTTPS_PROXY'],
  ['https', { all_proxy: 'socks5h://localhost' }, 'all_proxy'],
  ['https', { https_proxy: PROXY, no_proxy: 'localhost' }, undefined],
])('for %s, of %j takes %s', (scheme, env, variable) => {
  expect(variableFor(`${scheme}://localhost/a.nc`, env)).toBe(variable);
});

it.each([
  [
    'data.a.localhost',
    ['*', 'a.localhost', '.a.localhost', '*.A.localhost', 'x, data.a.localhost.', 'localhost:80'],
    true,
  ],
  ['data.a.localhost', ['', ',', 'ta.a.localhost', 'data', 'a.localhost:81', '127.0.0.0/8'], false],
  ['127.0.0.2:81', ['127.0.0.2', '127.0.0.2:81', '127.0.0.0/8', '127.*', 'http://127.0.0.2/', 'x 127.0.0.2'], true],
  ['127.0.0.2:81', ['127.0.0.20', '0.2', '127.0.0.2:8', '127.0.0.0/31', '127.0.0.0/99', '::1'], false],
  ['[::1]:81', ['::1', '[::1]', '[::1]:81', '0:0::1', '::/64'], true],
])('%s with each NO_PROXY of %j is direct: %s', (host, lists, isDirect) => {
  const direct = lists.filter((list) => !variableFor(`http://${host}/`, { HTTP_PROXY: PROXY, NO_PROXY: list }));
  expect(direct).toEqual(isDirect ? lists : []);
});

it.skipIf(hostname().endsWith('localhost'))('reaches loopback directly unless the proxy is there too', () => {
  for (const host of ['localhost', '127.0.0.2', '[::1]'])
    for (const proxy of [`http://${hostname()}:3128`, 'not a URL'])
      expect(variableFor(`http://${host}/`, { ALL_PROXY: proxy })).toBeUndefined();
});

it('refuses a proxy of an unknown kind without showing its password', () => {
  const choose = () => variableFor('http://localhost/', { ALL_PROXY: 'ftp://me:hunter2@localhost' });
  expect(choose).toThrow(netcdfError('INVALID_ARGUMENT', /^ALL_PROXY must be (?!.*hunter2)/));
});
