import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { decodeBytes } from '../../../../lib/chunks/decode-bytes.js';
import { fieldsOfMessage } from '../../../../lib/formats/grib/messages/message-reader.js';
import { resolveField } from '../../../../lib/formats/grib/packing/field-filter.js';
import { NetcdfFile } from '../../../../lib/index.js';
import { runSync } from '../../../../lib/steps.js';
import { netcdfError } from '../../../support/errors.js';
import { scratchPath } from '../../../support/scratch.js';
import { expectValues, fieldsOf, withField, writeCases } from './fixtures.js';

const PACKINGS = ['grid_simple', 'grid_complex', 'grid_ccsds', 'grid_jpeg', 'grid_png', 'grid_second_order'];
const POINTS = 37 * 53;

let cases;
beforeAll(() => {
  cases = writeCases('/usr/bin/python3', 'samples');
});

/** A case, with the sections of its message by their numbers. They may be changed. */
function sample(name, step = 0) {
  const { path, values } = cases.find((each) => each.name === name);
  const bytes = readFileSync(path);
  const sections = [];
  for (let at = 16; at < bytes.length - 4; at += bytes.readUInt32BE(at)) {
    sections[bytes[at + 4]] = bytes.subarray(at, at + bytes.readUInt32BE(at));
  }
  sections[4].writeUInt32BE(step, 18);
  return { bytes, sections, values };
}

function messageOf(sections) {
  const lengthened = sections.filter(Boolean).map((section) => Buffer.from(section));
  for (const section of lengthened) section.writeUInt32BE(section.length);
  const message = Buffer.concat([Buffer.from('GRIB\0\0\0\x02'), Buffer.alloc(8), ...lengthened, Buffer.from('7777')]);
  message.writeUInt32BE(message.length, 12);
  return message;
}

function saved(...messages) {
  const path = scratchPath('test.grib2');
  writeFileSync(path, Buffer.concat(messages));
  return path;
}

/** Serves some bytes by ranges, and counts the requests for them. */
async function serve(bytes) {
  const served = { url: '', requests: 0 };
  const server = createServer(({ url, headers }, response) => {
    if (url !== '/test.grib2') return response.writeHead(404).end();
    served.requests++;
    const [first, wanted] = (headers.range ?? '0-').replace('bytes=', '').split('-');
    const last = Math.min(bytes.length - 1, Number(wanted || bytes.length));
    response.writeHead(206, { 'content-range': `bytes ${first}-${last}/${bytes.length}` });
    return response.end(bytes.subarray(Number(first), last + 1));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  served.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/test.grib2`;
  return served;
}

async function readAll(location) {
  const file = await NetcdfFile.open(location);
  onTestFinished(() => file.close());
  return (await fieldsOf(file)[0].read()).storage;
}

const readStep = (variable, step) => variable.readSync(`${step},:,:`).storage;

describe('a variable whose fields are packed in different ways', () => {
  const all = () => PACKINGS.map((name, step) => sample(name, step));
  const wanted = () => all().flatMap(({ values }) => [...values]);

  it('reads from a file, blocking and awaited, and from memory', async () => {
    const messages = all().map(({ bytes }) => bytes);
    withField(saved(...messages), (variable) => expectValues(variable.toArray(), wanted()));
    expectValues(await readAll(saved(...messages)), wanted());
    const inMemory = NetcdfFile.openInMemory('test', Buffer.concat(messages));
    expectValues(fieldsOf(inMemory)[0].toArray(), wanted());
    expectValues((await fieldsOf(inMemory)[0].read()).storage, wanted());
  });

  it('takes one request for a field from a server', async () => {
    const served = await serve(Buffer.concat(all().flatMap(({ bytes }) => [bytes, Buffer.alloc(2 ** 19)])));
    const file = await NetcdfFile.open(served.url);
    onTestFinished(() => file.close());
    served.requests = 0;
    expectValues((await fieldsOf(file)[0].read('3,:,:')).storage, all()[3].values);
    expect(served.requests).toBeLessThanOrEqual(1);
    expectValues((await fieldsOf(file)[0].read()).storage, wanted());
  });
});

it.each(PACKINGS)('gives the very doubles of ecCodes when asked: %s', (name) => {
  const { bytes: message, values } = sample(name);
  const { bytes, filters } = resolveField(message, fieldsOfMessage(message)[0].packed, 'float64');
  const [decoded] = runSync(decodeBytes(filters, [bytes]));
  expectValues(new Float64Array(new Uint8Array(decoded).buffer), values);
});

describe('a bitmap', () => {
  const reused = Buffer.of(0, 0, 0, 6, 6, 254);

  it('serves the later fields of its message, however far they lie', async () => {
    const fields = Array.from({ length: 40 }, (_, step) => sample(step % 2 ? 'other values' : 'grid_simple', step));
    const later = fields.slice(1).flatMap(({ sections }) => [sections[4], sections[5], reused, sections[7]]);
    const message = messageOf([...fields[0].sections, ...later]);
    const wanted = fields.flatMap(({ values }) => [...values]);
    withField(saved(message), (variable) => {
      expectValues(variable.readSync('39,36,40:52').storage, wanted.slice(-13));
      expectValues(variable.toArray(), wanted);
    });
    expectValues(await readAll((await serve(message)).url), wanted);
  });

  it.each([
    ['is predefined', () => Buffer.of(0, 0, 0, 6, 6, 7), 'UNSUPPORTED', 'predefined bitmap 7'],
    ['is said to come earlier, and does not', () => reused, 'CORRUPT', 'earlier bitmap'],
    ['is too short', (own) => own.subarray(0, 100), 'CORRUPT', `too few for ${POINTS} points`],
    ['marks other points than have values', (own) => own.fill(0, 6, 7), 'CORRUPT', 'its bitmap marks'],
  ])('fails its field, whole or in part, if it %s', (_, change, code, reason) => {
    const { sections } = sample('grid_simple', 1);
    const path = saved(sample('grid_simple').bytes, messageOf(sections.with(6, change(sections[6]))));
    withField(path, (variable) => {
      expect(() => variable.get([1, 0, 0])).toThrow(netcdfError(code, reason));
      expect(() => readStep(variable, 1)).toThrow(netcdfError(code, reason));
    });
  });
});

describe('only the reads of its field fail', () => {
  function expectFailure(sections, error) {
    const sound = sample('grid_simple');
    withField(saved(sound.bytes, messageOf(sections)), (variable) => {
      expect(() => readStep(variable, 1)).toThrow(error);
      expectValues(readStep(variable, 0), sound.values);
    });
  }

  it.each([
    [1, 'matrices of values (template 5.1)'],
    [51, 'spherical harmonics (template 5.51)'],
    [777, 'template 5.777'],
  ])('for the template %i', (template, name) => {
    const { sections } = sample('grid_simple', 1);
    sections[5].writeUInt16BE(template, 9);
    sections[5] = Buffer.concat([sections[5], Buffer.of(1)]);
    expectFailure(sections, netcdfError('UNSUPPORTED', name));
  });

  it.each(PACKINGS)('for data that is cut short: %s', (name) => {
    const { sections } = sample(name, 1);
    for (const length of [5, 6, 40, sections[7].length >> 1, sections[7].length - 20]) {
      expectFailure(sections.with(7, sections[7].subarray(0, length)), netcdfError('CORRUPT'));
    }
  });
});
