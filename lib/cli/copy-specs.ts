import { InvalidArgumentError } from 'commander';
import type { StorageChoices } from '../copy/storage-choices.js';
import type { BloscOptions } from '../formats/provider-writer.js';
import { splitEscaped } from '../model/names.js';

/** What nccopy's `-c` flags add up to. */
export type ChunkSpecs = Pick<StorageChoices, 'chunks' | 'layouts'>;
/** What its `-F` flags add up to. */
export type FilterSpecs = NonNullable<StorageChoices['filters']>;

const MULTIPLES = ['', 'k', 'm', 'g', 't'];

/** Parses `-d`. */
export function parseLevel(text: string): number {
  if (/^\s*\d\s*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a level from 0 to 9.');
}

/** Parses `-m`: bytes, or with K, M, G or T, powers of 1000 as in nccopy. */
export function parseSize(text: string): number {
  const [, number, unit = ''] = /^\s*((?:\d+\.?\d*|\.\d+)(?:e\+?\d+)?)\s*([kmgt]?)b?\s*$/i.exec(text) ?? [];
  const bytes = Math.floor(Number(number) * 1000 ** MULTIPLES.indexOf(unit.toLowerCase()));
  if (Number.isSafeInteger(bytes) && bytes >= 1) return bytes;
  throw new InvalidArgumentError('Give a number of bytes, such as 500M or 1.5G.');
}

/** Parses one `-c`: `dim/n,dim/`, `/`, `var:n,n`, `var:`, `var:contiguous` or `var:compact`. */
export function parseChunkSpec(text: string, earlier: ChunkSpecs = {}): ChunkSpecs {
  if (text.trim() === '/') return { ...earlier, chunks: 'none' };
  const [name, layout, ...rest] = splitEscaped(text, ':').map((part) => part.trim());
  if (layout !== undefined) {
    if (name === '' || rest.length > 0) throw new InvalidArgumentError('Give one variable, as in t:24,10,10.');
    return { ...earlier, layouts: { [name]: parseLayout(layout), ...earlier.layouts } };
  }
  const lengths = parseDimensionLengths(text, 'time/24,lat/10, or var:24,10,10');
  return earlier.chunks === 'none' ? earlier : { ...earlier, chunks: { ...lengths, ...earlier.chunks } };
}

/** Parses one `--shards`: `dim/n,dim/`, or `/` for none. */
export function parseShardSpec(text: string, earlier: StorageChoices['shards'] = {}): StorageChoices['shards'] {
  if (text.trim() === '/' || earlier === 'none') return 'none';
  return { ...parseDimensionLengths(text, 'time/240,lat/'), ...earlier };
}

function parseDimensionLengths(text: string, example: string): Record<string, number | 'whole'> {
  const lengths = splitEscaped(text, ',').map((item) => {
    const [, dimension, length] = /^\s*(.+?)\s*\/\s*([^/]*?)\s*$/s.exec(item) ?? [];
    if (!dimension) throw new InvalidArgumentError(`Give dim/length pairs, as in ${example}.`);
    return [dimension, length === '' ? 'whole' : parseLength(length)] as const;
  });
  return Object.fromEntries(lengths);
}

/** Parses `--zstd`. */
export function parseZstdLevel(text: string): number {
  if (/^\s*\d{1,2}\s*$/.test(text) && Number(text) <= 22) return Number(text);
  throw new InvalidArgumentError('Give a level from 0 to 22.');
}

/** Parses `--blosc`: a compressor, then perhaps a level and a kind of shuffle. */
export function parseBloscSpec(text: string): BloscOptions {
  const spec = text
    .toLowerCase()
    .split(',')
    .map((part) => part.trim())
    .join();
  const [, compressor, level, shuffle] =
    /^(lz4|lz4hc|blosclz|zlib|zstd)(?:,(\d))?(?:,(none|byte|bit))?$/.exec(spec) ?? [];
  if (compressor)
    return { compressor, level: level === undefined ? undefined : Number(level), shuffle } as BloscOptions;
  throw new InvalidArgumentError(
    'Give lz4, lz4hc, blosclz, zlib or zstd, then perhaps a level up to 9 and none, byte or bit, as in zstd,3,bit.',
  );
}

function parseLayout(text: string): number[] | 'contiguous' | 'compact' {
  const word = text.toLowerCase() || 'contiguous';
  return word === 'contiguous' || word === 'compact' ? word : text.split(',').map(parseLength);
}

function parseLength(text: string): number {
  if (/^\s*0*[1-9]\d{0,14}\s*$/.test(text)) return Number(text);
  throw new InvalidArgumentError(`A chunk length is a whole number of 1 or more, not "${text}".`);
}

/** Parses one `-F`: `none`, or variables (`*`, or names joined by `&` or `|`), then `,none` or `,id,parameter…|id…`. */
export function parseFilterSpec(text: string, earlier: FilterSpecs = {}): FilterSpecs {
  const [names, ...rest] = text.trim().toLowerCase() === 'none' ? ['*', 'none'] : splitEscaped(text, ',');
  const list = rest.join().trim();
  if (names.trim() === '' || list === '') throw new InvalidArgumentError('Give variables and a filter, as in t,307,9.');
  const filters = list.toLowerCase() === 'none' ? [] : list.split('|').map(parseFilter);
  const variables = splitEscaped(names, '&').flatMap((part) => splitEscaped(part, '|').map((name) => name.trim()));
  const joined = (name: string) => [
    ...(Object.hasOwn(earlier, name) && filters.length > 0 ? earlier[name] : []),
    ...filters,
  ];
  return { ...earlier, ...Object.fromEntries(variables.map((name) => [name, joined(name)])) };
}

function parseFilter(text: string) {
  const [id, ...parameters] = text.split(',').map((item) => {
    if (/^\s*-?\d{1,10}u?\s*$/i.test(item)) return Number.parseInt(item, 10);
    throw new InvalidArgumentError(`A filter's id and parameters are whole numbers, not "${item}".`);
  });
  return { id, parameters };
}
