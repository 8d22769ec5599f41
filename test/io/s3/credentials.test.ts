import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { bucketUrl, currentEndpoint } from '../../../lib/io/s3/endpoint.js';
import { parseSections } from '../../../lib/io/s3/shared-files.js';
import { netcdfError } from '../../support/errors.js';
import { python } from '../../support/oracles.js';
import { KEYS, s3Error } from '../../support/s3-server.js';
import { scratchFolder, scratchPath } from '../../support/scratch.js';
import { day, netcdfAside, setEnvironment, useS3, valuesAt } from './setup.js';

const s3 = await useS3();
const AT = 's3://data/a.nc';
const keyLines = (id) => `aws_access_key_id = ${id}\naws_secret_access_key = secret/${id}\n`;
const keysOf = (id, more = {}) => ({ accessKeyId: id, secretAccessKey: `secret/${id}`, ...more });

beforeEach(() => {
  s3.put('data', 'a.nc', day(1));
  for (const id of ['ONE', 'TWO']) s3.users.set(id, keysOf(id));
  s3.users.set('TEMP', keysOf('TEMP', { sessionToken: 'to/ken+=' }));
  setEnvironment({ AWS_ACCESS_KEY_ID: '', AWS_SECRET_ACCESS_KEY: '' });
});
afterEach(() => vi.useRealTimers());

function shareFiles(credentials, config = '') {
  const paths = { AWS_SHARED_CREDENTIALS_FILE: scratchPath('keys'), AWS_CONFIG_FILE: scratchPath('config') };
  writeFileSync(paths.AWS_SHARED_CREDENTIALS_FILE, credentials);
  writeFileSync(paths.AWS_CONFIG_FILE, config);
  setEnvironment(paths);
  return paths.AWS_SHARED_CREDENTIALS_FILE;
}

/** The access key with which the server lets the object be read. */
async function signer(options) {
  expect(await valuesAt(AT, options)).toEqual([10]);
  return s3.requests.at(-1).accessKeyId;
}

describe('keys', () => {
  it('come from a function, else the environment, else the profile', async () => {
    shareFiles(`[default]\n${keyLines('ONE')}`, `[profile work]\n${keyLines('TWO')}`);
    expect(await signer()).toBe('ONE');
    setEnvironment({ AWS_PROFILE: 'work' });
    expect(await signer()).toBe('TWO');
    setEnvironment({ AWS_ACCESS_KEY_ID: 'TEMP', AWS_SECRET_ACCESS_KEY: 'secret/TEMP', AWS_SESSION_TOKEN: 'to/ken+=' });
    expect(await signer()).toBe('TEMP');
    expect(await signer({ credentials: () => KEYS })).toBe(KEYS.accessKeyId);
  });

  it('are found in the home folder', async () => {
    const home = scratchFolder();
    mkdirSync(join(home, '.aws'));
    writeFileSync(join(home, '.aws/credentials'), `[default]\n${keyLines('TEMP')}aws_session_token=to/ken+=`);
    for (const moved of ['', '~/.aws/credentials']) {
      setEnvironment({ HOME: home, AWS_SHARED_CREDENTIALS_FILE: moved, AWS_CONFIG_FILE: '' });
      expect(await signer()).toBe('TEMP');
    }
  });

  it('are left out if there are none, or on request', async () => {
    await expect(valuesAt(AT)).rejects.toEqual(
      netcdfError('IO', /^s3:\/\/data\/a.nc: .*403.*anonymous, since there are no keys/),
    );
    s3.buckets.get('data').isPublic = true;
    expect(await signer()).toBeUndefined();
    shareFiles('', '[default]\nsso_session = work');
    expect(await signer({ anonymous: true })).toBeUndefined();
    expect(await netcdfAside(['dump', '-k', '--anonymous', AT])).toMatchObject({ status: 0, stdout: 'classic\n' });
    setEnvironment({ AWS_NO_SIGN_REQUEST: 'YES' });
    expect(await signer()).toBeUndefined();
  });

  it.each([
    ['\ufeff[default]\r\naws_access_key_id=ONE\r\naws_secret_access_key=secret/ONE\r\n'],
    [Buffer.from(`\ufeff[default]\n${keyLines('ONE')}`, 'utf16le')],
    ['# mine\n[ default ] ; main\n\n  AWS_ACCESS_KEY_ID : ONE  # old\n  aws_secret_access_key\t=\t"secret/ONE"'],
    [`[other]\nnot a setting\n[default]\n${keyLines('TWO')}[default]\ns3 =\n  region = x\n${keyLines('ONE')}`],
  ])('are read from a file as people save it: %#', async (text) => {
    shareFiles(text);
    expect(await signer()).toBe('ONE');
  });

  it("are parsed as Python's configparser parses them", () => {
    const word = fc.stringMatching(/^[a-z_]{1,6}$/);
    const setting = fc.tuple(
      word,
      fc.constantFrom('=', ' = ', ': '),
      fc.stringMatching(/^[\w/+=:]([\w/+=:#;]{0,8}\w)?$/),
      fc.constantFrom('', ' # note', '\n', '\n; note'),
    );
    const section = fc
      .tuple(word, fc.array(setting))
      .map(([name, lines]) => [`[${name}]`, ...lines.map((line) => line.join(''))]);
    const texts = fc.sample(fc.array(section), 100).map((sections) => sections.flat().join('\n'));
    const script = `import configparser, json, sys
def parsed(text):
    parser = configparser.RawConfigParser(strict=False, inline_comment_prefixes=('#', ';'))
    parser.read_string(text)
    return {name: dict(parser[name]) for name in parser.sections()}
print(json.dumps([parsed(text) for text in json.load(open(sys.argv[1]))]))`;
    const path = scratchPath('texts.json');
    writeFileSync(path, JSON.stringify(texts));
    const ours = (text) =>
      Object.fromEntries(
        [...parseSections(text)].slice(1).map(([name, { settings }]) => [name, Object.fromEntries(settings)]),
      );
    expect(texts.map(ours)).toEqual(JSON.parse(python(script, path)));
  });

  it.each([
    ['', '[default]\nsso_session = work', 'UNSUPPORTED', /sso_session.*the option credentials/],
    ['[default]\ncredential_process = get-keys', '', 'UNSUPPORTED', 'credential_process'],
    [`[default]\n${keyLines('ONE')}`, '[default]\nrole_arn = a\nsource_profile = default', 'UNSUPPORTED', 'role_arn'],
    ['[default]\naws_access_key_id = ONE', '', 'INVALID_ARGUMENT', 'but no aws_secret_access_key'],
    ['[default]\nexport AWS_SECRET_ACCESS_KEY=hush', '', 'SYNTAX', /line 2 of \S+keys is neither(?!.*hush)/],
    [keyLines('ONE'), '', 'SYNTAX', 'line 1 of'],
  ])('that cannot be had are an error, and no anonymous request: %#', async (credentials, config, code, message) => {
    shareFiles(credentials, config);
    await expect(valuesAt(AT)).rejects.toEqual(netcdfError(code, message));
    expect(s3.requests).toEqual([]);
  });

  it.each([
    [{ AWS_PROFILE: 'wrok' }, 'AWS_PROFILE is "wrok"'],
    [{ AWS_SECRET_ACCESS_KEY: 'x' }, 'has AWS_SECRET_ACCESS_KEY but no AWS_ACCESS_KEY_ID'],
    [{ AWS_REGION: 'a/b' }, 'not an AWS region'],
    [{ AWS_ENDPOINT_URL: '127.0.0.1:9000' }, 'AWS_ENDPOINT_URL must be'],
  ])('are not guessed from %o', async (variables, message) => {
    setEnvironment(variables);
    await expect(valuesAt(AT)).rejects.toEqual(netcdfError('INVALID_ARGUMENT', message));
  });

  it('are read again from the file when they have expired', async () => {
    const path = shareFiles(`[default]\n${keyLines('ONE')}`);
    s3.failNext(
      1,
      'GetObject',
      () => writeFileSync(path, `[default]\n\n${keyLines('TWO')}`) ?? s3Error(400, 'ExpiredToken'),
    );
    expect(await signer()).toBe('TWO');
  });

  it('stay out of errors, whatever the server repeats', async () => {
    const keys = s3.users.get('TEMP');
    for (const code of ['ExpiredToken', 'SignatureDoesNotMatch', 'Other']) {
      s3.fault = () => s3Error(400, code, { Message: Object.values(keys).join(' '), Token: keys.sessionToken });
      const error = await valuesAt(AT, { credentials: () => keys }).catch((thrown) => thrown);
      expect(error).toEqual(netcdfError('IO', code));
      expect(inspect(error, { depth: 9 })).not.toMatch(/TEMP|to\/ken/);
    }
    await expect(valuesAt(AT, { credentials: 'hush' })).rejects.toEqual(
      netcdfError('INVALID_ARGUMENT', /^(?!.*hush).*a function/),
    );
  });
});

describe('a credentials function', () => {
  it('is called once, and again five minutes before its keys expire', async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    const ids = ['ONE', 'TWO'];
    const credentials = vi.fn(async () => keysOf(ids.shift(), { expiration: new Date(Date.now() + 3_600_000) }));
    expect(await Promise.all([signer({ credentials }), signer({ credentials })])).toEqual(['ONE', 'ONE']);
    vi.advanceTimersByTime(54 * 60_000);
    expect(await signer({ credentials })).toBe('ONE');
    vi.advanceTimersByTime(2 * 60_000);
    expect(await signer({ credentials })).toBe('TWO');
    expect(credentials).toHaveBeenCalledTimes(2);
  });

  it('is called again when the server finds its keys expired', async () => {
    s3.users.get('ONE').isExpired = true;
    const ids = ['ONE', 'TWO'];
    expect(await signer({ credentials: () => keysOf(ids.shift()) })).toBe('TWO');
    await expect(valuesAt(AT, { credentials: () => keysOf('ONE') })).rejects.toEqual(netcdfError('IO', 'have expired'));
  });

  it('may fail, answer wrongly or never answer', async () => {
    const failing = () => Promise.reject(new Error('log in first'));
    await expect(valuesAt(AT, { credentials: failing })).rejects.toEqual(
      netcdfError('IO', 'function failed: log in first'),
    );
    await expect(valuesAt(AT, { credentials: () => ({ AccessKeyId: 'A' }) })).rejects.toEqual(
      netcdfError('INVALID_ARGUMENT', 'must give an accessKeyId'),
    );
    const controller = new AbortController();
    const credentials = () => new Promise(() => controller.abort());
    await expect(valuesAt(AT, { credentials, signal: controller.signal })).rejects.toEqual(netcdfError('ABORTED'));
    expect(s3.requests).toEqual([]);
  });
});

describe('the endpoint and the region', () => {
  it('come from the most specific setting', () => {
    const url = (name) => `${s3.url}/${name}`;
    const found = () => [bucketUrl(currentEndpoint('s3'), 'data', 'any'), currentEndpoint('s3').region];
    const profile = `[default]\nregion = of-file\nendpoint_url = ${url('profile/')}\n`;
    shareFiles('', profile);
    setEnvironment({ AWS_ENDPOINT_URL: '' });
    expect(found()).toEqual([url('profile/data'), 'of-file']);
    shareFiles('', `${profile}services = mine\n[services mine]\ns3 =\n  endpoint_url = ${url('services')}`);
    expect(found()).toEqual([url('services/data'), 'of-file']);
    setEnvironment({ AWS_ENDPOINT_URL: url('all'), AWS_DEFAULT_REGION: 'by-default' });
    expect(found()).toEqual([url('all/data'), 'by-default']);
    setEnvironment({ AWS_ENDPOINT_URL_S3: url('s3'), AWS_REGION: 'first' });
    expect(found()).toEqual([url('s3/data'), 'first']);
  });

  it('have the bucket in the name of the host, where a certificate allows that', () => {
    const endpoint = { url: undefined, prefersHostNames: true };
    expect(bucketUrl(endpoint, 'data', 'eu-west-1')).toMatch(/^https:\/\/data\.s3\.eu-west-1\.[^/]+$/);
    expect(bucketUrl(endpoint, 'a.b', 'eu-west-1')).toMatch(/^https:\/\/s3\.eu-west-1\.[^/]+\/a\.b$/);
    expect(bucketUrl({ ...endpoint, url: new URL(s3.url) }, 'data', 'x')).toBe(`${s3.url}/data`);
  });
});
