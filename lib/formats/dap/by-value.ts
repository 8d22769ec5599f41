import { describeValue, NetcdfError } from '../../errors.js';
import { run } from '../../steps.js';
import { constrain, inUrl, printProjection } from './constraint.js';
import { type Leaf, leavesOf } from './leaves.js';
import { columnFinder, fetchColumns, missingFromResponse } from './reader.js';
import { percentDecode } from './scanner.js';
import type { DapServer } from './server.js';
import type { Declaration } from './types.js';

type Path = readonly Declaration[];

/** ERDDAP's ends of a range: `(10.5)`, `(2020-01-01T00:00:00Z)`, `last`, `last-3` and `(last-86400)`. */
const BY_VALUE = /\(|last/;
/** A name and all the brackets after it. */
const CUT_VARIABLE = /(?<=^|,)([^,[\]]+)((?:\[[^[\]]*\]\s*)+)/g;

/**
 * The URL's projections, with indexes in place of ERDDAP's ranges by value, so that any part can be read by itself.
 * The server is asked what each range takes of its axis: only it knows how it reads dates and breaks ties.
 */
export async function projectionByIndex(server: DapServer, whole: Path, signal?: AbortSignal): Promise<string> {
  const text = percentDecode(server.projection);
  const axes = new Axes(server, whole, signal);
  let [result, done] = ['', 0];
  for (const { 0: written, 1: name, 2: brackets, index } of text.matchAll(CUT_VARIABLE)) {
    if (!BY_VALUE.test(brackets)) continue;
    const slabs: string[] = [];
    for (const [dim, slab] of (brackets.match(/\[[^\]]*\]/g) ?? []).entries())
      slabs.push(BY_VALUE.test(slab) ? await axes.slabByIndex(name, dim, slab) : slab);
    result += text.slice(done, index) + name + slabs.join('');
    done = index + written.length;
  }
  return done === 0 ? server.projection : inUrl(result + text.slice(done));
}

/** Finds ranges of values on the axes of a dataset. */
class Axes {
  readonly #slabs = new Map<string, string>();

  constructor(
    private readonly server: DapServer,
    private readonly whole: Path,
    private readonly signal?: AbortSignal,
  ) {}

  /** `[first:stride:last]` for a range by value along one dimension of a variable. */
  async slabByIndex(name: string, dim: number, slab: string): Promise<string> {
    const map = await this.#mapOf(name, dim, slab);
    // An axis by itself is answered from the server's memory, without a look at the data.
    const alone = this.whole.find((each) => each.name === map.name && each.extents.length === 1);
    const axis = alone ? [alone] : map.path;
    const projection = inUrl(axis.map(({ spelling }) => spelling).join('.') + slab);
    let found = this.#slabs.get(projection);
    if (found === undefined) {
      // A refusal is put to the server again in the user's own words, so that its reason is about those.
      const part = await this.#values(projection, axis).catch(() => this.#values(this.server.projection, map.path));
      found = slabWithin(await this.#values(printProjection(axis), axis), part, map.name, slab);
      this.#slabs.set(projection, found);
    }
    return found;
  }

  /** A grid's map for a dimension, or the variable itself if it is an axis. */
  async #mapOf(name: string, dim: number, slab: string): Promise<Leaf> {
    const [named] = constrain(this.whole, inUrl(name));
    const isGrid = named.kind === 'Grid';
    const leaves = await run(leavesOf(isGrid ? this.whole.filter((each) => each.name === named.name) : [named]));
    const map = (isGrid ? leaves.slice(1) : leaves)[dim];
    if (map?.path.flatMap(({ extents }) => extents).length === 1) return map;
    const reason = `"${named.name}" has no axis for dimension ${dim}, on which to look up ${describeValue(slab)}`;
    throw new NetcdfError('INVALID_RANGE', reason);
  }

  async #values(projection: string, path: Path): Promise<readonly unknown[]> {
    const column = columnFinder(await fetchColumns(this.server, projection, this.signal))(path);
    if (!column) throw missingFromResponse(path);
    return (await run(column.values(), this.signal)) as readonly unknown[];
  }
}

/** Where a part of an axis lies in all of it. An axis that repeats a value leaves that in doubt. */
function slabWithin(all: readonly unknown[], part: readonly unknown[], axis: string, slab: string): string {
  const first = all.indexOf(part[0]);
  const stride = part.length > 1 ? all.indexOf(part[1]) - first : 1;
  const isSure = first >= 0 && stride > 0 && all.lastIndexOf(part[0]) === first;
  if (isSure && part.every((value, n) => value === all[first + n * stride]))
    return `[${first}:${stride}:${first + (part.length - 1) * stride}]`;
  const reason = `what the server sends for ${describeValue(slab)} has no one place on "${axis}"; give indexes instead`;
  throw new NetcdfError('INVALID_RANGE', reason);
}
