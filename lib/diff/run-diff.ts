import { inputOptionsOf } from '../compose/input-options.js';
import { NetcdfError } from '../errors.js';
import type { NetcdfFile } from '../file/netcdf-file.js';
import { openRaw } from '../file/open-dataset.js';
import { building } from '../formats/building.js';
import type { Location } from '../io/location.js';
import { sizeOfType } from '../model/types.js';
import { run } from '../steps.js';
import { DefinitionComparer } from './definitions.js';
import type { Difference } from './difference.js';
import type { DiffOptions } from './options.js';
import { ValueComparer } from './values.js';

type Given = Location | readonly Location[];

/** The work of `diff`, loaded on first use. */
export function runDiff(first: Given, second: Given, options: DiffOptions): Promise<Difference[]> {
  return withFile(first, options, (a) => withFile(second, options, (b) => differencesOf(a, b, options)));
}

async function withFile<T>(given: Given, options: DiffOptions, use: (file: NetcdfFile) => Promise<T>): Promise<T> {
  const { signal, onWarning } = options;
  const file = await openRaw(given, { ...inputOptionsOf(options), signal, onWarning });
  try {
    if (file.isIncomplete) throw new NetcdfError('TRUNCATED', 'the file is incomplete', { location: file.location });
    await run(building(file), signal);
    return await use(file);
  } finally {
    file.close();
  }
}

async function differencesOf(a: NetcdfFile, b: NetcdfFile, options: DiffOptions): Promise<Difference[]> {
  const { differences, pairs } = await run(new DefinitionComparer([a, b], options).comparing(), options.signal);
  const found: Difference[] = [...differences];
  const sizes = pairs.map(([{ size, type }]) => size * sizeOfType(type));
  const total = sizes.reduce((sum, bytes) => sum + bytes, 0);
  const comparer = new ValueComparer([a, b], options);
  let done = 0;
  for (const [n, pair] of pairs.entries()) {
    const difference = await comparer.compare(pair, (share) =>
      options.onProgress?.(done + Math.floor(share * sizes[n]), total),
    );
    if (difference) found.push(difference);
    done += sizes[n];
    options.onProgress?.(done, total);
  }
  return found;
}
