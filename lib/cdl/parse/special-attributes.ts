import type { StorageOptions } from '../../formats/provider-writer.js';
import { readText, readWholeNumber } from './constants.js';
import type { CdlVariable } from './document.js';
import type { Lexer } from './lexer.js';

type SpecialReader = (lexer: Lexer, variable: CdlVariable) => StorageOptions;

const MAX_FILTER_WORD = 2 ** 32 - 1;

/** The attributes that say how a variable is stored, and are not stored themselves. */
export const STORAGE_ATTRIBUTES: ReadonlyMap<string, SpecialReader> = new Map<string, SpecialReader>([
  ['_Storage', (lexer) => ({ layout: readChoice(lexer, ['contiguous', 'chunked', 'compact']) })],
  ['_ChunkSizes', (lexer, variable) => ({ chunks: readChunks(lexer, variable) })],
  ['_Endianness', (lexer) => ({ byteOrder: readByteOrder(lexer) })],
  ['_Shuffle', (lexer) => ({ shuffle: readBoolean(lexer) })],
  ['_DeflateLevel', (lexer) => ({ deflate: readWholeNumber(lexer, 'a level from 0 to 9', 0, 9) })],
  ['_Fletcher32', (lexer) => ({ fletcher32: readBoolean(lexer) })],
  ['_NoFill', (lexer) => ({ fill: !readBoolean(lexer) })],
  ['_Filter', (lexer) => ({ filters: readFilters(lexer) })],
  ['_Codecs', skipCodecs],
]);

function readChoice<const T extends string>(lexer: Lexer, choices: readonly T[]): T {
  const given = lexer.is('string') ? lexer.source.slice(1, -1).toLowerCase() : undefined;
  const choice = choices.find((candidate) => candidate === given);
  if (!choice) throw lexer.expected(choices.map((candidate) => `"${candidate}"`).join(' or '));
  lexer.next();
  return choice;
}

function readBoolean(lexer: Lexer): boolean {
  if (lexer.is('number')) return readWholeNumber(lexer, '0 or 1', 0, 1) === 1;
  return ['true', '1'].includes(readChoice(lexer, ['true', 'false', '1', '0']));
}

function readByteOrder(lexer: Lexer): StorageOptions['byteOrder'] {
  const order = readChoice(lexer, ['little', 'big', 'native']);
  return order === 'native' ? undefined : order;
}

function readChunks(lexer: Lexer, { name, dimensions }: CdlVariable): number[] {
  const { start } = lexer;
  const chunks: number[] = [];
  do chunks.push(readWholeNumber(lexer, 'a chunk length of at least 1', 1));
  while (lexer.accept(','));
  if (chunks.length === dimensions.length) return chunks;
  throw lexer.error(`expected ${dimensions.length} chunk lengths for "${name}", found ${chunks.length}`, start);
}

/** A list such as `"307,9|2"`: each filter's number, then its parameters. */
function readFilters(lexer: Lexer): StorageOptions['filters'] {
  const wanted = 'filter numbers and whole-number parameters, as in "32015,3|3"';
  if (!lexer.is('string')) throw lexer.expected(wanted);
  const toWord = (text: string) => {
    const value = /^\s*-?\d+u?\s*$/i.test(text) ? Number.parseInt(text, 10) : Number.NaN;
    if (!(Math.abs(value) <= MAX_FILTER_WORD)) throw lexer.expected(wanted);
    return value >>> 0;
  };
  const specs = lexer.source.slice(1, -1).split('|');
  const filters = specs.map((spec) => spec.split(',').map(toWord)).map(([id, ...parameters]) => ({ id, parameters }));
  lexer.next();
  return filters;
}

/** `_Codecs` repeats `_Filter` in Zarr's terms. */
function skipCodecs(lexer: Lexer, variable: CdlVariable): StorageOptions {
  if (!variable.storage.filters)
    throw lexer.error('_Codecs needs a _Filter attribute before it', lexer.start, 'UNSUPPORTED');
  readText(lexer);
  return {};
}
