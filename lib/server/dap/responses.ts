import { NetcdfError } from '../../errors.js';
import type { NetcdfFile } from '../../file/netcdf-file.js';
import { constrain } from '../../formats/dap/constraint.js';
import { printDds } from '../../formats/dap/dds.js';
import { shapeOf } from '../../formats/dap/types.js';
import { pause, run, type Steps } from '../../steps.js';
import type { Reply } from '../requests/reply.js';
import type { Served } from './declarations.js';
import { describe } from './description.js';
import { bytesHeldFor, type Client, checkSize, encodeVariable, slabBytesFor } from './xdr.js';

const TEXT = 'text/plain; charset=utf-8';

/** A request for one of the responses of DAP2. */
export interface DapRequest {
  readonly name: string;
  readonly suffix: string;
  readonly query: string;
  readonly userAgent?: string;
}

/** Sends the DDS, the DAS or the data of a file. */
export async function sendDap(file: NetcdfFile, request: DapRequest, reply: Reply): Promise<void> {
  const { name, suffix, query, userAgent = '' } = request;
  const isCLibrary = /^oc\d/.test(userAgent);
  const { variables, das, dasForCLibrary } = await describe(file, reply.signal);
  if (suffix === 'das')
    return reply.send({ 'content-type': TEXT, 'content-description': 'dods-das' }, isCLibrary ? dasForCLibrary : das);
  if (/&./.test(query))
    throw new NetcdfError('UNSUPPORTED', 'a selection needs a sequence, and netCDF files have none');
  // It hides an empty variable in any case, but then fails to read the next one, or refuses the whole dataset.
  const shown = isCLibrary ? variables.filter((served) => !shapeOf(served).includes(0)) : variables;
  const wanted = constrain(shown, query.replace(/&$/, ''));
  const dds = await run(printDds(name, wanted), reply.signal);
  if (suffix === 'dds') return reply.send({ 'content-type': TEXT, 'content-description': 'dods-dds' }, dds);
  wanted.forEach(checkSize);
  await reply.share.reserve(wanted.reduce((most, served) => Math.max(most, bytesHeldFor(served)), dds.length));
  const hasSlab = reply.share.reserveSpare(await run(largestSlab(wanted), reply.signal));
  const headers = { 'content-type': 'application/octet-stream', 'content-description': 'dods-data' };
  return reply.stream(headers, dataOf(dds, wanted, { signal: reply.signal, isCLibrary, hasSlab }));
}

/** Asking how a variable is stored may have to read its metadata. */
function* largestSlab(variables: readonly Served[]): Steps<number> {
  let most = 0;
  for (const served of variables) {
    most = Math.max(most, slabBytesFor(served));
    yield* pause();
  }
  return most;
}

/** The response that says which protocol the server speaks. */
export function sendVersion(reply: Reply): Promise<void> {
  return reply.send({ 'content-type': TEXT }, 'Core version: DAP/2.0\nServer version: netcdf-native\n');
}

async function* dataOf(dds: string, variables: readonly Served[], client: Client): AsyncGenerator<Uint8Array> {
  yield Buffer.from(`${dds}\nData:\n`);
  for (const variable of variables) yield* encodeVariable(variable, client);
}
