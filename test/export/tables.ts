import { readFileSync } from 'node:fs';
import { DuckDBConnection } from '@duckdb/node-api';
import { tableFromIPC } from 'apache-arrow';
import { extract } from '../../lib/index.js';
import { scratchPath } from '../support/scratch.js';

/** Extracts to a new file with the extension, and returns its path. */
export async function extracted(input, query, extension, options = {}) {
  const path = scratchPath(`out.${extension}`);
  await extract(input, Array.isArray(query) ? { variables: query } : query, path, options);
  return path;
}

/** The lines of a CSV table. */
export const csvLines = async (input, query, options = {}) =>
  readFileSync(await extracted(input, query, 'csv', options), 'utf8')
    .split('\n')
    .slice(0, -1);

let connection: Promise<DuckDBConnection> | undefined;

/** The rows that DuckDB answers a query with, as plain values. */
export async function sql(query) {
  connection ??= DuckDBConnection.create();
  return (await (await connection).runAndReadAll(query)).getRowsJS();
}

/** An IPC file or stream as apache-arrow reads it. */
export const arrowTable = (path) => tableFromIPC(readFileSync(path));

/** The values of each of an Arrow table's columns, by name. */
export const columnsOf = (table) =>
  Object.fromEntries(table.schema.fields.map(({ name }) => [name, [...table.getChild(name)]]));
