// The policy from end to end: a user's format, in files and in folders, behind the server.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { NetcdfFile, RemoteAccessor } from '../../../lib/index.js';
import { ask } from '../../server/served.js';
import { netcdfError } from '../../support/errors.js';
import { ncdump } from '../../support/oracles.js';
import { CLI, runScript } from '../../support/processes.js';
import { scratchFolder } from '../../support/scratch.js';
import { folderOf } from '../stores.js';
import { ALLOWED, PROVIDER_FLAGS, REFUSED, writeDatasets } from './datasets.js';

const folder = join(scratchFolder(), 'served');
writeDatasets(folder);
folderOf(
  { 'hidden.parts': '.values', '.values': 'abc', 'plain/a': '', 'both/manifest': '0', 'both.dds': 'mine' },
  folder,
);

const flags = ['--port', '0', '--writable', '--token', 'word'];
const server = spawn(process.execPath, [...PROVIDER_FLAGS, CLI, 'serve', folder, ...flags]);
afterAll(() => server.kill('SIGKILL'));
server.stderr.resume();
const [url] = /http:\S+/.exec(`${await once(server.stdout, 'data')}`);
const headers = { authorization: 'Bearer word' };

async function servedValues(name) {
  using file = await NetcdfFile.open(`${url}${name}#dap2`, { headers, retries: 0 });
  return [...(await file.variable('v').read()).storage];
}

it.each(ALLOWED)('serves %s', async (name) => {
  expect(await servedValues(name)).toEqual([7, 8, 9]);
});

it('serves a folder dataset to the C library, and to an accessor that cannot write', async () => {
  expect(ncdump(`${url.replace('//', '//me:word@')}folder`)).toContain('v = 7, 8, 9 ;');
  const accessor = await RemoteAccessor.connect(`${url}folder`, { variable: 'v', token: 'word' });
  expect(await accessor.get([2])).toBe(9);
  await expect(accessor.set([2], 1)).rejects.toEqual(netcdfError('READ_ONLY'));
  accessor.close();
});

it.each([...REFUSED, 'hidden.parts'])('refuses the values of %s', async (name) => {
  await expect(servedValues(name)).rejects.toMatchObject({ name: 'NetcdfError' });
  const accessor = await RemoteAccessor.connect(`${url}${name}`, { variable: 'v', token: 'word' });
  await expect(accessor.get([0])).rejects.toThrow(/not allowed|names another file/);
  accessor.close();
});

it('has no dataset at a folder that no provider takes, and lets a file keep its name', async () => {
  const answers = await Promise.all(
    ['/plain.dds', '/plain.ver', '/both.dds'].map((path) => ask(url, path, { headers })),
  );
  expect(answers.map(({ status }) => status)).toEqual([404, 404, 200]);
  expect(answers[2].text).toBe('mine');
});

it('refuses only datasets that a caller who allows all can read', () => {
  const source = `for (const name of args)
    console.log(String(nc.NetcdfDataset.openSync(name, { allowExternalFiles: true }).variable('v').toArray()));`;
  const { stdout, stderr } = runScript(
    source,
    REFUSED.map((name) => join(folder, name)),
    PROVIDER_FLAGS,
  );
  expect([stdout, stderr]).toEqual(['4,5,6\n'.repeat(REFUSED.length), '']);
});
