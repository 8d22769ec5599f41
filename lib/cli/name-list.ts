import { InvalidArgumentError } from 'commander';
import { splitEscaped } from '../model/names.js';

/** Parses a flag's names, separated by commas; `\,` is a comma inside a name. A repeated flag adds to the list. */
export function parseNameList(list: string, earlier: readonly string[] = []): string[] {
  const names = splitEscaped(list, ',').map((name) => name.trim().replaceAll('\\,', ','));
  if (names.every((name) => name === '')) throw new InvalidArgumentError('Give at least one name.');
  return [...earlier, ...names.filter(Boolean)];
}
