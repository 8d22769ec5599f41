import { giveTurn, isTurnDue } from '../../concurrency.js';
import { NetcdfError } from '../../errors.js';
import type { NetcdfFile } from '../../file/netcdf-file.js';
import { building } from '../../formats/building.js';
import { type Container, printDas } from '../../formats/dap/das.js';
import type { Variable } from '../../model/variable.js';
import { run } from '../../steps.js';
import { attributesOf, containerOf, written } from './attributes.js';
import { declare, flatName, type Served } from './declarations.js';
import { ASSUMED_STRING_BYTES, toDoubles } from './xdr.js';

/** Variables of up to this many elements are read while their file is described. */
const MAX_SURVEYED = 2 ** 16;

/** A file as DAP2 sees it. */
export interface DapDescription {
  readonly variables: readonly Served[];
  readonly das: Uint8Array;
  readonly dasForCLibrary: Uint8Array;
}

const descriptions = new WeakMap<NetcdfFile, DapDescription>();

/** Describes an open file, once. */
export async function describe(file: NetcdfFile, signal: AbortSignal): Promise<DapDescription> {
  const description = descriptions.get(file) ?? (await describeAnew(file, signal));
  descriptions.set(file, description);
  return description;
}

async function describeAnew(file: NetcdfFile, signal: AbortSignal): Promise<DapDescription> {
  const variables: Served[] = [];
  const [containers, containersForCLibrary]: Container[][] = [[], []];
  const omitted: string[] = [];
  await run(building(file), signal);
  for (const variable of file.variables) {
    const name = flatName(variable.group, variable.name);
    try {
      const served = declare(variable, name);
      await checkExact(variable, signal);
      const stringLength = await longStringLength(variable, signal);
      containers.push(containerOf(served, false, stringLength));
      containersForCLibrary.push(containerOf(served, true, stringLength));
      variables.push(served);
    } catch (error) {
      if (!(error instanceof NetcdfError && ['UNSUPPORTED', 'VALUE_OUT_OF_RANGE'].includes(error.code))) throw error;
      omitted.push(`${name}: ${error.reason}`);
    }
    if (isTurnDue()) await giveTurn();
  }
  const shared = [...groupContainers(file), ...extras(file, omitted)];
  const dasOf = (own: readonly Container[]) => run(printDas([...own, ...shared]), signal);
  return { variables, das: await dasOf(containers), dasForCLibrary: await dasOf(containersForCLibrary) };
}

function groupContainers(file: NetcdfFile): Container[] {
  return [...file.rootGroup.walk()].map(({ parent, name, attributes }) => ({
    name: parent ? flatName(parent, name) : 'NC_GLOBAL',
    entries: attributesOf(attributes),
  }));
}

function extras(file: NetcdfFile, omitted: readonly string[]): Container[] {
  // The C library allows one unlimited dimension, and only as the first of each variable.
  const inner = new Set(file.variables.flatMap(({ dimensions }) => dimensions.slice(1)));
  const unlimited = file.dimensions.find((dimension) => dimension.isUnlimited && !inner.has(dimension));
  const entries = [
    ...(unlimited ? [written('Unlimited_Dimension', 'String', flatName(unlimited.group, unlimited.name))] : []),
    ...(omitted.length > 0 ? [written('Omitted_Variables', 'String', omitted.join('\n'))] : []),
  ];
  return entries.length > 0 ? [{ name: 'DODS_EXTRA', entries }] : [];
}

/** The C library fetches all small variables at once, so one that cannot be sent would take the others with it. */
async function checkExact(variable: Variable, signal: AbortSignal): Promise<void> {
  for (const member of variable.members) await checkExact(member, signal);
  if (!variable.dtype.endsWith('int64') || variable.size > MAX_SURVEYED) return;
  toDoubles((await variable.read(undefined, { signal })).storage as BigInt64Array, variable);
}

async function longStringLength(variable: Variable, signal: AbortSignal): Promise<number | undefined> {
  if (variable.dtype !== 'string' || variable.size > MAX_SURVEYED) return undefined;
  const strings = (await variable.read(undefined, { signal })).storage as string[];
  const longest = strings.reduce((most, text) => Math.max(most, Buffer.byteLength(text)), 0);
  return longest > ASSUMED_STRING_BYTES ? longest : undefined;
}
