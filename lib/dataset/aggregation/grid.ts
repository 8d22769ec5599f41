import { isFloat, isNumeric, type Storage } from '../../array/dtype.js';
import type { MultiArray } from '../../array/index.js';
import { shortestFloat32 } from '../../array/number-text.js';
import { dtypeOfStorage } from '../../array/storage.js';
import type { NetcdfError } from '../../errors.js';
import type { FileModel } from '../../model/file-model.js';
import type { Variable } from '../../model/variable.js';
import { type Steps, step } from '../../steps.js';
import { axisTypeOf, boundsVariableOf, referencedBy, resolveReference } from '../axes.js';
import { DatasetVariable } from '../dataset-variable.js';
import { hasTimeUnits } from '../time/index.js';
import { mismatch } from './form.js';

/** The values of a variable that every member should have alike. */
export interface Sample {
  readonly location: string;
  readonly shape: readonly number[];
  readonly values: Storage;
  /** What the values mean: their units, or the parameters of a grid mapping. */
  readonly meaning: string;
}

/** Reads a whole array. */
export function* readWhole(array: MultiArray): Steps<Storage> {
  return yield* step(
    () => array.toArray(),
    async (signal) => (await array.read(undefined, { signal })).storage,
  );
}

/** Whether a variable tells when, and so is expected to change from file to file. */
export function isTemporal(variable: Variable): boolean {
  return axisTypeOf(variable) === 'time' || variable.findAttribute('standard_name')?.text === 'forecast_period';
}

/** The variables that say where a file's values lie: coordinates other than times, and grid mappings. */
export function gridOf(file: FileModel): Set<Variable> {
  const all = file.variables;
  const isPlace = (variable: Variable) => /^(lat|long)itude$/.test(axisTypeOf(variable) ?? '');
  const listed = all.flatMap((variable) => referencedBy(variable, 'coordinates'));
  const coordinates = [
    ...all.filter((variable) => variable.isCoordinateVariable || isPlace(variable)),
    ...listed.filter((variable) => variable.rank > 0 || isNumeric(variable.dtype)),
  ];
  return new Set([...coordinates.filter((variable) => !isTemporal(variable)), ...all.flatMap(mappingsOf)]);
}

/** `gridOf`, and the edges of its cells. */
export function gridWithBoundsOf(file: FileModel): Set<Variable> {
  return new Set([...gridOf(file)].flatMap((variable) => [variable, boundsVariableOf(variable) ?? variable]));
}

function mappingsOf(variable: Variable): Variable[] {
  const words = variable.findAttribute('grid_mapping')?.text?.split(/[\s:]+/) ?? [];
  return words.flatMap((word) => (word && resolveReference(variable, word)) || []);
}

/** Reads a variable's physical values for comparison. A grid mapping's value means nothing; its numbers do. */
export function* sampleOf(variable: Variable, location: string): Steps<Sample> {
  const { shape } = variable;
  const mapping = variable.findAttribute('grid_mapping_name')?.text;
  if (mapping !== undefined) {
    const numbers = variable.attributes.filter(({ name, dtype }) => isNumeric(dtype) && !name.startsWith('_'));
    const rounded = (values: Storage) => Array.from(values, (value) => shortestFloat32(Math.fround(Number(value))));
    const parameters = numbers.map(({ name, values }) => `${name}=${rounded(values)}`).sort();
    return { location, shape: [], values: [], meaning: [mapping, ...parameters].join(' ') };
  }
  const values = yield* readWhole(new DatasetVariable(variable, { defaultFill: true, warn: () => {} }));
  // Degrees have many spellings, and the values tell whether they agree.
  const units = variable.findAttribute('units')?.text?.trim() ?? '';
  const meaning = /^deg/i.test(units) ? 'degrees' : units;
  return { location, shape, values, meaning: hasTimeUnits(variable) || variable.rank > 0 ? meaning : '' };
}

/** How two samples differ by more than rounding, as an error that names both files. */
export function differenceOf(name: string, a: Sample, b: Sample, what = 'the grids differ'): NetcdfError | undefined {
  const differ = (text: (sample: Sample) => string) => mismatch(what, [a.location, text(a)], [b.location, text(b)]);
  if (`${a.shape}` !== `${b.shape}`) return differ(({ shape }) => `"${name}" has the shape [${shape.join(', ')}]`);
  if (a.meaning !== b.meaning) return differ(({ meaning }) => `"${name}" is ${JSON.stringify(meaning)}`);
  const at = firstDifference(a.values, b.values);
  if (at < 0) return undefined;
  return differ(({ values, shape }) => {
    const value = values instanceof Float32Array ? shortestFloat32(values[at]) : values[at];
    return `"${name}"${shape.length > 0 ? `[${at}]` : ''} is ${typeof value === 'string' ? JSON.stringify(value) : value}`;
  });
}

function firstDifference(a: Storage, b: Storage): number {
  let slack: number | undefined;
  for (let i = 0; i < a.length; i++) {
    const [x, y] = [a[i], b[i]];
    if (x === y || Object.is(x, y)) continue;
    if (typeof x === 'string' || typeof y === 'string' || (typeof x === typeof y && typeof x === 'bigint')) return i;
    slack ??= slackOf(a, b);
    const [p, q] = [Number(x), Number(y)];
    const isRounded = slack > 0 && (Math.fround(p) === q || Math.fround(q) === p);
    if (!(isRounded || Math.abs(p - q) <= slack)) return i;
  }
  return -1;
}

/** Grids that two programs computed differ in their last digits, also around zero. Whole numbers must be equal. */
function slackOf(a: Storage, b: Storage): number {
  const dtypes = [a, b].map(dtypeOfStorage);
  if (!dtypes.every(isFloat)) return 0;
  const largest = (a as Float64Array).reduce((most, value) => Math.max(most, Math.abs(value) || 0), 0);
  return largest * (dtypes.includes('float32') ? 2 ** -23 : 1e-12);
}
