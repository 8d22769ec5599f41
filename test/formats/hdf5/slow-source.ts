import { readFileSync } from 'node:fs';
import { NetcdfError } from '../../../lib/errors.js';
import { NetcdfFile } from '../../../lib/file/netcdf-file.js';
import { CachedSource } from '../../../lib/io/cached-source.js';
import { Input } from '../../../lib/io/input/input.js';
import { MemorySource } from '../../../lib/io/memory-source.js';
import { run } from '../../../lib/steps.js';

const asyncOnly = () => {
  throw new NetcdfError('ASYNC_ONLY', 'this source can only be awaited');
};

/** A file that behaves as a remote one: it can only be awaited, and counts its round trips and bytes. */
export class SlowSource extends CachedSource {
  isRemote = true;
  trips = 0;
  fetched = 0;
  fetchSync = asyncOnly;
  gatherSync = asyncOnly;
  element = asyncOnly;

  constructor(path, blockSize = 512) {
    super(blockSize);
    this.memory = new MemorySource(path, new Uint8Array(readFileSync(path)));
    this.location = path;
    this.size = this.memory.size;
  }

  fetch(ranges) {
    this.trips++;
    for (const { length } of ranges) this.fetched += length;
    return this.memory.fetch(ranges);
  }

  gather(read, signal) {
    this.trips++;
    return this.memory.gather(read, signal);
  }

  open() {
    const input = new Input({ location: this.location, address: this.location, source: this }, {});
    return run(new NetcdfFile().openFrom(input, { options: { onWarning() {} } }));
  }

  close() {}
}
