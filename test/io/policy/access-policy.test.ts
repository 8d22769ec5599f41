import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { memoryInput } from '../../../lib/io/input/memory-input.js';
import { AllowedFolders } from '../../../lib/io/policy/rules.js';
import { run, runSync } from '../../../lib/steps.js';
import { netcdfError } from '../../support/errors.js';
import { folderOf, inputAt, sending, serverOf, zipOf } from '../stores.js';

const TOP = folderOf({ 'set/main': '\0', 'set/near': 'near', 'set/deep/0': 'deep', 'set-2/far': 'far', far: 'far' });
const SET = join(TOP, 'set');
symlinkSync('near', join(SET, 'inward'));
symlinkSync('../far', join(SET, 'outward'));
symlinkSync('..', join(SET, 'up'));

const ANY = () => true;
/** What a name gives: its text, or the code of the refusal. */
const outcome = ({ storage }, name) =>
  run(storage.read(name)).then(
    (bytes) => (bytes ? Buffer.from(bytes).toString() : 'absent'),
    ({ code }) => code,
  );
const NO = 'UNSUPPORTED';

describe('a name in a local dataset', () => {
  // By default; with `allowExternalFiles` true; false, in a folder; and with a check that holds it to its folder.
  it.each([
    ['near', 'near', 'near', 'near', 'near'],
    ['deep/0', 'deep', 'deep', 'deep', 'deep'],
    ['deep/1', 'absent', 'absent', 'absent', 'absent'],
    ['near/1', 'absent', 'absent', 'absent', 'absent'],
    ['inward', 'near', 'near', 'near', 'near'],
    ['./deep/../near', 'near', 'near', NO, 'near'],
    [join(SET, 'near'), 'near', 'near', NO, 'near'],
    ['outward', 'far', 'far', NO, 'INVALID_ARGUMENT'],
    ['up/far', 'far', 'far', NO, 'INVALID_ARGUMENT'],
    ['up/absent', 'absent', 'absent', NO, 'INVALID_ARGUMENT'],
    ['../far', NO, 'far', NO, 'INVALID_ARGUMENT'],
    ['../set-2/far', NO, 'far', NO, 'INVALID_ARGUMENT'],
    ['../absent', NO, 'absent', NO, 'INVALID_ARGUMENT'],
    [join(TOP, 'far'), NO, 'far', NO, 'INVALID_ARGUMENT'],
    [pathToFileURL(join(TOP, 'far')).href, NO, 'far', NO, 'INVALID_ARGUMENT'],
    ['file:../far', NO, 'far', NO, 'INVALID_ARGUMENT'],
  ])('case %#', async (name, byDefault, ifAllowed, ifForbidden, ifConfined) => {
    const confined = { allowExternalFiles: true, checkLocation: new AllowedFolders([SET]).check };
    const settings = [{}, { allowExternalFiles: true }, { allowExternalFiles: false }, confined];
    const at = (location) =>
      Promise.all(settings.map(async (each) => outcome(await inputAt(location, each, ANY), name)));
    expect(await at(SET)).toEqual([byDefault, ifAllowed, ifForbidden, ifConfined]);
    expect(await at(join(SET, 'main'))).toEqual([byDefault, ifAllowed, NO, ifConfined]);
  });

  it('never leaves the folder by default, however it is spelt', async () => {
    const input = await inputAt(join(SET, 'deep'));
    const parts = fc.array(fc.constantFrom('..', '.', '', 'deep', 'set', 'far', 'file:', '%2e%2e', '..\\', TOP));
    const stays = async (names) => (await outcome(input, [...names, 'far'].join('/'))) !== 'far';
    await fc.assert(fc.asyncProperty(parts, stays), { numRuns: 300 });
  });

  it('may be a URL only if that is allowed', async () => {
    const server = await serverOf(sending({ a: 'remote' }));
    const url = `${server.url}/store/a?sig=secret`;
    const { storage } = await inputAt(SET);
    await expect(run(storage.read(url))).rejects.toEqual(netcdfError(NO, /store\/a", which is not opened/));
    expect(server.requests).toEqual([]);
    expect(await outcome(await inputAt(SET, { allowExternalFiles: true }), url)).toBe('remote');
    expect(server.requests.map((request) => request.url)).toEqual(['/store/a?sig=secret']);
  });

  it('reaches as far as its format says, unless the caller says otherwise', async () => {
    const reaches = async (options) => {
      const input = await inputAt(join(SET, 'main'), options, ANY);
      const allows = (name, reach) => {
        try {
          return input.resolve(name, reach) === join(SET, name);
        } catch {
          return false;
        }
      };
      return ['nothing', 'folder', 'anywhere'].map((reach) => ['near', '../far'].filter((name) => allows(name, reach)));
    };
    expect(await reaches({})).toEqual([[], ['near'], ['near', '../far']]);
    expect(await reaches({ allowExternalFiles: true })).toEqual(Array(3).fill(['near', '../far']));
    expect(await reaches({ allowExternalFiles: false })).toEqual([[], [], []]);
  });
});

it('lets a remote dataset reach no local file, and by default nothing above it', async () => {
  const server = await serverOf(sending({ 'set/near': 'near', far: 'far' }));
  const names = ['near', './near', '../far', './..%2Ffar', pathToFileURL(join(TOP, 'far')).href, join(TOP, 'far')];
  const all = async (options) => {
    const input = await inputAt(`${server.url}/store/set`, options);
    return Promise.all(names.map((name) => outcome(input, name)));
  };
  expect(await all({})).toEqual(['near', 'near', NO, NO, 'SYNTAX', NO]);
  expect(await all({ allowExternalFiles: true })).toEqual(['near', 'near', 'far', 'absent', 'SYNTAX', 'absent']);
});

it('holds a zip archive and a map to their own keys, which no check needs to see', async () => {
  const seen = [];
  const options = { checkLocation: (location) => seen.push(location) };
  const archive = zipOf(folderOf({ a: 'inside' }));
  const map = new Map([['a', Buffer.from('inside')]]);
  for (const input of [await inputAt(archive, options), memoryInput(join(TOP, 'name'), map, options)]) {
    seen.length = 0;
    expect([await outcome(input, 'a'), seen]).toEqual(['inside', []]);
    expect([await outcome(input, './a'), await outcome(input, '../far')]).toEqual(['INVALID_ARGUMENT', NO]);
  }
});

it('gives a file in memory nothing beside it, whatever its name', async () => {
  expect(await outcome(memoryInput(join(SET, 'main'), new Uint8Array(4), {}), 'near')).toBe('absent');
});

it('shows checkLocation the dataset and each key, and lists nothing that it refuses', async () => {
  const seen = [];
  const { storage } = await inputAt(SET, { checkLocation: (path) => seen.push(path) && !/ward$|up$/.test(path) });
  runSync(storage.read('near'));
  runSync(storage.open('deep/0'));
  expect(seen).toEqual([SET, join(SET, 'near'), join(SET, 'deep/0')]);
  expect(runSync(storage.list())).toEqual(['deep/', 'main', 'near']);
  expect(() => runSync(storage.list('up'))).toThrow(netcdfError('NOT_FOUND', 'not allowed'));
});

it('shows checkLocation the file that is opened, where ".." follows a link', async () => {
  symlinkSync('../../set-2', join(SET, 'deep/door'));
  const seen = [];
  const input = await inputAt(`${SET}/deep/door/../far`, { checkLocation: (path) => seen.push(path) }, ANY);
  expect([seen, await outcome(input, 'set/near')]).toEqual([[join(TOP, 'far'), join(TOP, 'set/near')], 'near']);
});
