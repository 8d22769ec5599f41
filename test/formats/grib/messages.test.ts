import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { startsAsGrib } from '../../../lib/formats/grib/signature.js';
import { NetcdfFile } from '../../../lib/index.js';
import { MemorySource } from '../../../lib/io/memory-source.js';
import { netcdfError } from '../../support/errors.js';
import { scratchPath } from '../../support/scratch.js';
import { cornersOf, fieldsIn, opened, temperatureAt, writtenByEccodes } from './fields.js';

const files = writtenByEccodes({
  edition1: [0, 1, 2].map((step) => ({ edition: 1, paramId: 130, step })),
  edition2: [0, 1, 2].map((step) => ({ ...temperatureAt(500), step })),
  bitmap: [0, 1].map((step) => ({ ...temperatureAt(500), step, bitmapPresent: 1, missingValue: step + 1.5 })),
  // ecCodes counts the length in units of 120 bytes only once it no longer fits in 24 bits.
  large: [
    { edition: 1, size: [2100, 1500], bitsPerValue: 24 },
    { edition: 1, size: [2100, 2100], bitsPerValue: 31 },
    { edition: 1, step: 6 },
  ],
});

const HEADING = Buffer.from('\x01\r\r\n123\r\r\nHTXA50 KWBC 010000\r\r\n');

function sectionsOf(message) {
  const sections = [message.subarray(0, 16)];
  for (let at = 16; at < message.length - 4; at += message.readUInt32BE(at)) {
    sections[message[at + 4]] = message.subarray(at, at + message.readUInt32BE(at));
  }
  return sections;
}

function messageOf(sections) {
  const bytes = Buffer.concat([...sections.filter(Boolean), Buffer.from('7777')]);
  bytes.writeUInt32BE(bytes.length, 12);
  return bytes;
}

/** The first value of each step of `t`, or the code of the error that reading it gives. */
function outcomesOf(file) {
  return Array.from({ length: file.variable('t').shape[0] }, (_, step) => {
    try {
      return file.variable('t').get([step, 0, 0]);
    } catch (error) {
      return error.code;
    }
  });
}

describe.each(['edition1', 'edition2'])('a file of %s', (name) => {
  const { messages, bytes } = files[name];
  const [first, second, third] = messages;

  it('reads past bulletin headings and padding', () => {
    const file = opened(
      Buffer.concat(messages.flatMap((each) => [HEADING, each, Buffer.from('GRIB is next'), Buffer.alloc(300)])),
    );
    expect([outcomesOf(file), file.warnings]).toEqual([[1, 2, 3], []]);
  });

  it('that is cut short fails only the reads of its last field', () => {
    const file = opened(bytes.subarray(0, -10));
    expect([outcomesOf(file), file.isIncomplete]).toEqual([[1, 2, 'TRUNCATED'], true]);
    expect(file.warnings[0]).toContain(`the message at byte ${2 * first.length} runs past the end`);
  });

  it('keeps the messages around one that is cut anywhere, and warns', () => {
    for (let length = 8; length < second.length; length++) {
      const file = opened(Buffer.concat([first, second.subarray(0, length), third]));
      const read = fieldsIn(file).flatMap(({ digest }) => {
        try {
          return digest() ?? [];
        } catch {
          return [];
        }
      });
      expect([length, read, file.warnings.length > 0]).toEqual([
        length,
        [0, 2].map((n) => files[name].fields[n].digest),
        true,
      ]);
    }
  });

  it('fails the field of a message that lacks its end mark', () => {
    const file = opened(Buffer.concat([first, second.subarray(0, -4), Buffer.alloc(4), third]));
    expect([outcomesOf(file), file.warnings]).toEqual([[1, 'CORRUPT', 3], [expect.stringContaining('7777')]]);
  });

  it('warns of a message whose signature is lost', () => {
    const file = opened(Buffer.concat([first, Buffer.from('X'), second.subarray(1), third]));
    expect([outcomesOf(file), file.warnings]).toEqual([[1, 3], [expect.stringContaining('passed over')]]);
  });

  it('is refused if no field can be found', () => {
    expect(() => opened(first.subarray(0, 30))).toThrow(netcdfError('TRUNCATED', 'the message at byte 0'));
  });

  it('gives a limited number of warnings', () => {
    expect(opened(Buffer.concat([first, ...Array(200).fill(second.subarray(0, 20))])).warnings.length).toBeLessThan(25);
  });
});

it('reads several fields of a message, with a bitmap that is used again', () => {
  const [first, second] = files.bitmap.messages.map(sectionsOf);
  const t = opened(messageOf([...first, second[4], second[5], Buffer.of(0, 0, 0, 6, 6, 254), second[7]])).variable('t');
  expect(t.toArray()).toEqual(opened(files.bitmap.path).variable('t').toArray());
  expect([cornersOf(t), t.get([1, 2, 0])]).toEqual([[1, 2], Number.NaN]);
});

it('keeps the whole fields of a message that is cut short', () => {
  const [first, second] = files.edition2.messages.map(sectionsOf);
  expect(outcomesOf(opened(messageOf([...first, ...second.slice(3)]).subarray(0, -8)))).toEqual([1, 'TRUNCATED']);
});

it('reads messages of edition 1 over 8 MB', () => {
  const { path, fields } = files.large;
  expect(fields.map(({ totalLength }) => Math.floor(totalLength / 2 ** 23))).toEqual([1, 2, 0]);
  const file = opened(path);
  expect(fieldsIn(file).flatMap(({ digest }) => digest() ?? [])).toEqual(fields.map(({ digest }) => digest));
  expect(file.warnings).toEqual([]);
});

it('opens a compressed file, awaited', async () => {
  const path = scratchPath('a.grib2.gz');
  writeFileSync(path, gzipSync(files.edition2.bytes, { level: 0 }));
  const file = await NetcdfFile.open(path, { cacheFolder: files.folder });
  expect([file.fileTypeId, outcomesOf(file)]).toEqual(['GRIB', [1, 2, 3]]);
  file.close();
});

it("finds a first message that follows an index as long as HIRLAM's", () => {
  expect(outcomesOf(opened(Buffer.concat([Buffer.alloc(12_000), files.edition2.bytes])))).toEqual([1, 2, 3]);
});

it('claims neither an archive that holds a message nor a text that speaks of one', () => {
  execFileSync('tar', ['cf', 'a.tar', 'edition2'], { cwd: files.folder });
  execFileSync('zip', ['-q0', 'a.zip', 'edition2'], { cwd: files.folder });
  const others = [
    ...['a.tar', 'a.zip'].map((name) => readFileSync(join(files.folder, name))),
    gzipSync(files.edition2.bytes, { level: 0 }),
    Buffer.from('GRIB is a format.\n'),
  ];
  expect(others.map((bytes) => startsAsGrib(new MemorySource('input', bytes)))).toEqual([false, false, false, false]);
});
