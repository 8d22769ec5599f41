import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:https';
import { expect, it, onTestFinished } from 'vitest';
import { netcdfError } from '../../support/errors.js';
import { runTool } from '../../support/oracles.js';
import { s3Environment } from '../../support/s3-server.js';
import { scratchPath } from '../../support/scratch.js';
import { day, setEnvironment, useS3, valuesAt } from './setup.js';

const s3 = await useS3();

it('trusts the authorities of AWS_CA_BUNDLE, or of the profile', async () => {
  const [key, certificate, config] = ['key.pem', 'certificate.pem', 'config'].map((name) => scratchPath(name));
  runTool('openssl', [
    ...['req', '-x509', '-newkey', 'ed25519', '-nodes', '-keyout', key, '-out', certificate],
    ...['-subj', '/CN=test', '-addext', 'subjectAltName=IP:127.0.0.1'],
  ]);
  const server = createServer({ key: readFileSync(key), cert: readFileSync(certificate) }, (request, response) =>
    s3.answer(request, response.setHeader('connection', 'close')),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  s3.put('data', 'a.nc', day(1));
  writeFileSync(config, `[default]\nca_bundle = ${certificate}\n`);
  const readWith = (variables) => {
    setEnvironment({ ...s3Environment(`https://127.0.0.1:${server.address().port}`), AWS_CA_BUNDLE: '', ...variables });
    return valuesAt('s3://data/a.nc');
  };
  await expect(readWith({})).rejects.toEqual(netcdfError('IO', 'signed certificate'));
  await expect(readWith({ AWS_CA_BUNDLE: `${key}.none` })).rejects.toEqual(netcdfError('IO', 'cannot be read'));
  await expect(readWith({ AWS_CA_BUNDLE: key })).rejects.toEqual(netcdfError('INVALID_ARGUMENT', 'no certificate'));
  expect([await readWith({ AWS_CA_BUNDLE: certificate }), await readWith({ AWS_CONFIG_FILE: config })]).toEqual([
    [10],
    [10],
  ]);
});
