import { type Command, InvalidArgumentError } from 'commander';
import type { Query } from '../export/query.js';
import { parseNameList } from './name-list.js';

/** The flags that select. */
export type QueryFlags = Query;

/** Adds the flags that select to a command. */
export function addQueryFlags(command: Command): Command {
  return command
    .requiredOption('-v, --variables <names>', 'the variables, separated by commas', parseNameList)
    .option('--isel <dim=a:b:step>', 'indexes of a dimension, both ends included', parseSelectors)
    .option('--raw', 'values as they are stored');
}

/** What the flags select. */
export function queryOf({ variables, isel, raw }: QueryFlags): Query {
  return { variables, isel, raw };
}

function parseSelectors(text: string, earlier: Query['isel']): Query['isel'] {
  const pairs = text.split(',').map((pair) => pair.split('=').map((part) => part.trim()));
  if (pairs.some((pair) => pair.length !== 2)) throw new InvalidArgumentError('Give dim=a, dim=a:b or dim=a:b:step.');
  return { ...earlier, ...Object.fromEntries(pairs) };
}
