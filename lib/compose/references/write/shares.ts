// What is taken from one open file for each variable of an index.
import { elementSize, isTyped } from '../../../array/dtype.js';
import { sizeOf } from '../../../array/indexing/shape.js';
import { inContext, NetcdfError } from '../../../errors.js';
import type { Variable } from '../../../model/variable.js';
import type { Steps } from '../../../steps.js';
import type { ChunkPlacement } from '../../../stores/placement.js';
import type { Form } from '../../join/form.js';
import type { Packing } from '../contents.js';
import { chunksOf, type FileChunks } from './file-chunks.js';
import { asChunks, type Cut, isUnwritten } from './flat-chunks.js';
import type { SourceFile, SourceFiles } from './sources.js';
import type { Share, VariableWriter } from './variable-writer.js';

/** A reference takes about this many bytes of the index. */
const REFERENCE_BYTES = 64;
const MANY_CHUNKS = 256;

/** Adds what was found in a file to the index. It holds nothing of the file, which may be closed by then. */
export type Finding = () => Steps;

/** How a variable of one file is part of the index's. */
export interface Membership {
  /** Absent for a dataset whose variables themselves say in which files their chunks lie. */
  readonly file: SourceFile | undefined;
  readonly sources: SourceFiles;
  readonly length: number;
  /** These two are present for a joined variable. */
  readonly form?: Form;
  readonly cut?: Cut;
  readonly isDecoded?: boolean;
}

/** Where a variable's chunks lie in its file; or, as text, why that cannot be said. */
export function placementOf(variable: Variable, file: SourceFile | undefined, cut?: Cut): ChunkPlacement | string {
  if (!isTyped(variable.dtype)) return `its type is ${variable.dtype}`;
  const placement = variable.store.placement?.();
  if (!placement || 'message' in placement) return 'its values are not stored in a way that references can describe';
  const isInFile = !file?.isPacked && placement.source?.location === file?.location;
  if (!isInFile && !isUnwritten(placement)) return 'it lies in a compressed file, or in a linked one';
  return asChunks(placement, variable.shape, cut);
}

/** Whether references would be longer than the values, as for the records of a long series in a classic file. */
export function isScattered({ shape, chunkShape, dtype, filters }: ChunkPlacement): boolean {
  const size = sizeOf(chunkShape);
  return filters.length === 0 && size * elementSize(dtype) < REFERENCE_BYTES && sizeOf(shape) / size > MANY_CHUNKS;
}

/** Looks up the chunks of a file's variable. */
export function* find(writer: VariableWriter, variable: Variable, membership: Membership): Steps<Finding> {
  const { file, sources, length, form, isDecoded } = membership;
  const share: Share = { target: file?.target ?? '', length, packing: isDecoded && form ? packingOf(form) : undefined };
  const { fullName } = variable;
  const chunks = yield* chunksIn(variable, membership);
  if (typeof chunks !== 'string') yield* sources.toTargets(chunks.files);
  else if (!file) throw new NetcdfError('UNSUPPORTED', `it cannot be indexed: ${chunks}`, variable.errorContext);
  return function* () {
    if (typeof chunks === 'string') writer.addFile(share, fullName, form?.isStacked ?? false, chunks);
    else yield* writer.addChunks(share, chunks);
  };
}

function* chunksIn(variable: Variable, { file, length, form, cut }: Membership): Steps<FileChunks | string> {
  const isStacked = form?.isStacked ?? false;
  if (isStacked && length > 1) return 'a file has one value of it for all its steps';
  try {
    const placement = placementOf(variable, file, isStacked ? undefined : cut);
    if (typeof placement === 'string') return placement;
    return yield* chunksOf(placement, { shape: variable.shape, dim: form?.dim ?? 0, isStacked });
  } catch (error) {
    if (error instanceof NetcdfError && error.code === 'UNSUPPORTED') return error.reason;
    throw inContext(error, variable.errorContext);
  }
}

function packingOf({ rules, time }: Form): Packing | undefined {
  return rules && { rules, units: time?.units, calendar: time?.calendar };
}
