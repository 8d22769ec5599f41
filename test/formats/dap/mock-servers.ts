// What THREDDS and ERDDAP answer, as far as they differ from the plain protocol. The behaviour is that of their sources:
// NcDAS in the TDS; EDDGrid.parseAxisBrackets, TableWriterDods and ByteArray.externalizeForDODS in ERDDAP.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';
import { ints } from './responses.js';

class QueryError extends Error {}

/** Serves `answer(suffix, query)` on loopback, and notes the queries of the data requests. */
export async function listening(path, answer) {
  const queries: string[] = [];
  const server = createServer((request, response) => {
    const [address, search = ''] = request.url.split('?');
    const [suffix, query] = [address.split('.').at(-1), decodeURIComponent(search)];
    if (suffix === 'dods') queries.push(query);
    try {
      response.end(answer(suffix, query));
    } catch (error) {
      response.writeHead(error instanceof QueryError ? 400 : 404);
      response.end(`Error {\n    code=${response.statusCode};\n    message="${error.message}";\n}\n`);
    }
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}${path}`, queries };
}

const padded = (bytes) => Buffer.concat([bytes, Buffer.alloc(-bytes.length & 3)]);
const doubles = (...values) => Buffer.from(Float64Array.from(values).buffer).swap64();
const floats = (...values) => Buffer.from(Float32Array.from(values).buffer).swap32();
const NUMBERS = { Byte: (...bytes) => padded(Buffer.from(bytes)), Float32: floats, Float64: doubles };
const array = (kind, values) => Buffer.concat([ints(values.length, values.length), (NUMBERS[kind] ?? ints)(...values)]);
const dataResponse = (dds, parts) => Buffer.concat([Buffer.from(`${dds}\nData:\n`), ...parts]);

/** THREDDS with one variable `v`. Its type is that of netCDF-Java, and its attributes keep their stored types. */
export function thredds(kind, attributes, values) {
  const dds = `Dataset {\n    ${kind} v[x = ${values.length}];\n} goes.nc;\n`;
  const das = `Attributes {\n    v {\n${attributes.map((line) => `        ${line};\n`).join('')}    }\n}\n`;
  return listening(
    '/thredds/dodsC/goes.nc',
    (suffix) => ({ dds, das })[suffix] ?? dataResponse(dds, [array(kind, values)]),
  );
}

const KINDS = { station: 'String', time: 'Float64', depth: 'Int16', qc: 'Byte' };
const TABLE_DAS = `Attributes {
 s {
  time { String units "seconds since 1970-01-01T00:00:00Z"; }
  qc { Byte _FillValue 127; String _Unsigned "false"; }
 }
}`;

/** ERDDAP's tabledap. Its functions act on the columns that are asked for, in the order in which they are named. */
export function tabledap(rows) {
  return listening('/erddap/tabledap/buoys', (suffix, query) => {
    if (suffix === 'das') return TABLE_DAS;
    const [named, ...clauses] = query.split('&');
    const names = named === '' || named === 's' ? Object.keys(KINDS) : named.replaceAll('s.', '').split(',');
    const columns = names.map((name) => [name, KINDS[name]]);
    const ddsOf = (list) =>
      `Dataset {\n  Sequence {\n${list.map(([name, kind]) => `    ${kind} ${name};\n`).join('')}  } s;\n} s;\n`;
    if (suffix === 'dds') return ddsOf(columns);
    const table = clauses.reduce(applyClause, { columns, rows });
    if (table.rows.length === 0) throw new Error('Not Found: Your query produced no matching results. (nRows = 0)');
    const records = table.rows.flatMap((row) => [
      ints(0x5a << 24),
      ...table.columns.map(([name, kind]) => cell(kind, row[name])),
    ]);
    return dataResponse(ddsOf(table.columns), [...records, ints(0xa5 << 24)]);
  });
}

function cell(kind, value) {
  if (kind === 'String') return Buffer.concat([ints(value.length), padded(Buffer.from(value, 'latin1'))]);
  return kind === 'Byte' ? ints(value << 24) : (NUMBERS[kind] ?? ints)(value);
}

function applyClause({ columns, rows }, clause) {
  const [, field, least] = /^(\w+)>=(.*)$/.exec(clause) ?? [];
  if (field) return { columns, rows: rows.filter((row) => row[field] >= Number(least)) };
  const [, call, list] = /^(\w+)\("?(.*?)"?\)$/.exec(clause);
  const names = columns.map(([name]) => name);
  const keys = call === 'distinct' ? names : list.split(',');
  if (keys.some((key) => !names.includes(key))) throw new QueryError(`'${call}' variable must be in the results`);
  const compare = (a, b) => keys.reduce((order, key) => order || Number(a[key] > b[key]) - Number(a[key] < b[key]), 0);
  const sorted = rows.toSorted(compare);
  const firsts = sorted.filter((row, n) => n === 0 || compare(row, sorted[n - 1]) !== 0);
  if (call === 'orderBy' || call === 'distinct') return { columns, rows: call === 'orderBy' ? sorted : firsts };
  const isCount = call === 'orderByCount';
  const others = columns.filter(([name, kind]) => !keys.includes(name) && (isCount || kind !== 'String'));
  const summary = (first) => {
    const group = sorted.filter((row) => compare(row, first) === 0);
    const mean = (name) => group.reduce((sum, row) => sum + row[name], 0) / group.length;
    return { ...first, ...Object.fromEntries(others.map(([name]) => [name, isCount ? group.length : mean(name)])) };
  };
  const computed = others.map(([name]) => [name, isCount ? 'Int32' : 'Float64']);
  return { columns: [...columns.filter(([name]) => keys.includes(name)), ...computed], rows: firsts.map(summary) };
}

/** Days of January 2020, falling latitudes, and longitudes. The value of `sst` spells its three indexes. */
export const AXES = {
  time: [0, 1, 2, 3, 4].map((day) => Date.UTC(2020, 0, 1 + day) / 1000),
  latitude: [40, 30, 20, 10, 0],
  longitude: [0.25, 0.75, 1.25, 1.75, 2.25, 2.75],
};

/** ERDDAP's griddap. A grid always comes with its maps, and an axis alone. */
export function griddap() {
  const names = Object.keys(AXES);
  const axis = (name, indexes) => [
    `Float64 ${name}[${name} = ${indexes.length}];`,
    array(
      'Float64',
      indexes.map((n) => AXES[name][n]),
    ),
  ];
  const variable = (projection) => {
    const name = /^(?:sst\.)?(\w+)/.exec(projection)[1];
    const slabs = [...projection.matchAll(/\[(.*?)\]/g)].map(([, slab]) => slab);
    if (name in AXES) return axis(name, indexesOf(name, slabs[0]));
    const indexes = names.map((each, dim) => indexesOf(each, slabs[dim]));
    const values = indexes[0].flatMap((t) => indexes[1].flatMap((y) => indexes[2].map((x) => 100 * t + 10 * y + x)));
    const maps = names.map((each, dim) => axis(each, indexes[dim]));
    const shape = names.map((each, dim) => `[${each} = ${indexes[dim].length}]`).join('');
    const text = `GRID {\n ARRAY:\n Float32 sst${shape};\n MAPS:\n ${maps.map(([line]) => line).join('\n')}\n} sst;`;
    return [text, array('Float32', values), ...maps.map(([, bytes]) => bytes)];
  };
  return listening('/erddap/griddap/ocean', (suffix, query) => {
    if (suffix === 'das') return 'Attributes { time { String units "seconds since 1970-01-01T00:00:00Z"; } }';
    const [named, ...clauses] = query.split('&');
    if (clauses.some((clause) => !clause.startsWith('.'))) throw new QueryError("'&' must be followed by a .command");
    const parts = (named ? named.split(',') : [...names, 'sst']).map(variable);
    const dds = `Dataset {\n${parts.map(([text]) => text).join('\n')}\n} ocean;\n`;
    return suffix === 'dds'
      ? dds
      : dataResponse(
          dds,
          parts.flatMap(([, ...bytes]) => bytes),
        );
  });
}

function indexesOf(name, slab = '') {
  const parts = (slab || '0:last').match(/\(.*?\)|[^:]+/g);
  const [first, last] = [parts[0], parts.at(-1)].map((end) => indexOf(name, end.trim())).sort((a, b) => a - b);
  const stride = parts.length === 3 ? Number(parts[1]) : 1;
  return Array.from({ length: Math.floor((last - first) / stride) + 1 }, (_, n) => first + n * stride);
}

function indexOf(name, end) {
  const values = AXES[name];
  if (!end.startsWith('(')) return end.startsWith('last') ? values.length - 1 + Number(end.slice(4)) : Number(end);
  const text = end.slice(1, -1);
  const number = /^\d{4}-/.test(text) ? Date.parse(text) / 1000 : Number(text);
  const wanted = text.startsWith('last') ? values.at(-1) + Number(text.slice(4)) : number;
  const distances = values.map((value) => Math.abs(value - wanted));
  if (!(Math.min(...distances) <= Math.abs(values[1] - values[0]) / 2))
    throw new QueryError(`Query error: ${text} is outside the range of ${name}`);
  return distances.lastIndexOf(Math.min(...distances));
}
