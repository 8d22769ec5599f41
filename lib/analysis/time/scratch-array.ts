import { fstatSync, ftruncateSync } from 'node:fs';
import { tmpdir } from 'node:os';
import type { GatherJob } from '../../addon.js';
import { addon } from '../../addon.js';
import type { TypedStorage } from '../../array/dtype.js';
import { gatherJob, HOST_IS_BIG_ENDIAN, type Placed, runJob, scatterJob } from '../../array/gather.js';
import type { Selection } from '../../array/indexing/selection.js';
import { sizeOf } from '../../array/indexing/shape.js';
import { layoutOf, rowMajorStrides } from '../../array/layout.js';
import { allocate } from '../../array/storage.js';
import type { ReadRequest } from '../../array/transfer.js';
import { inContext, NetcdfError } from '../../errors.js';
import { FileHandle } from '../../io/local/file-handle.js';
import { openNameless } from '../../io/output/spool.js';
import { type Steps, step } from '../../steps.js';

const ENCODING = { dtype: 'float64', bigEndian: HOST_IS_BIG_ENDIAN } as const;

/** Doubles that are written once and read many times: in memory, or past a budget in a file without a name. */
export class ScratchArray {
  readonly #strides: number[];
  /** A file is closed, and so removed, when it is collected. */
  readonly #data: Float64Array | FileHandle;

  constructor(shape: readonly number[], maxBytes: number) {
    const size = sizeOf(shape);
    this.#strides = rowMajorStrides(shape, 8);
    this.#data = size * 8 <= maxBytes ? (allocate('float64', size) as Float64Array) : fileOf(size * 8);
  }

  *write(selection: Selection, values: Float64Array): Steps {
    try {
      yield* moving(scatterJob(this.#place(selection), values));
    } catch (error) {
      throw error instanceof NetcdfError && error.code === 'IO' ? noRoom(error) : error;
    }
  }

  read({ selection, into, unpacking }: ReadRequest): Steps {
    return moving(gatherJob(this.#place(selection), into as TypedStorage, unpacking));
  }

  #place(selection: Selection): Placed {
    const data = (this.#data instanceof FileHandle ? this.#data.native : this.#data) as Placed['data'];
    return { data, encoding: ENCODING, layout: layoutOf(selection, 0, this.#strides) };
  }
}

function moving(job: GatherJob): Steps {
  return step(
    () => addon().gatherSync(job),
    (signal) => runJob(job, signal),
  );
}

function fileOf(bytes: number): FileHandle {
  try {
    const descriptor = openNameless(tmpdir());
    // Pages that are mapped would count as the process's memory.
    const handle = new FileHandle(tmpdir(), descriptor, fstatSync(descriptor), 'pread');
    ftruncateSync(descriptor, bytes);
    handle.stats = fstatSync(descriptor);
    return handle;
  } catch (error) {
    throw noRoom(inContext(error, {}));
  }
}

function noRoom(cause: NetcdfError): NetcdfError {
  const reason = `a large climatology is kept in ${tmpdir()}, which failed: ${cause.reason}; TMPDIR names another folder`;
  return new NetcdfError('IO', reason, { cause });
}
