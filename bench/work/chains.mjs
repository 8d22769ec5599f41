import { closeSync, ftruncateSync, openSync, writeSync } from 'node:fs';
import { AbstractIOServiceProvider, Attribute, ByteCursor, NetcdfFile, Scan } from 'netcdf-native';

const HEADER_BYTES = 12;

/** Writes a sparse file of messages of `bytes`, give or take half. Each opens with "MESG", its length and its number. */
export function writeChain(path, count, bytes) {
  const descriptor = openSync(path, 'w');
  const header = Buffer.alloc(HEADER_BYTES, 'MESG');
  let position = 0;
  for (let n = 0, state = 1; n < count; n++) {
    state = (state * 48271) % 2147483647;
    const length = bytes / 2 + (state % bytes);
    header.writeUInt32BE(length, 4);
    header.writeUInt32BE(n, 8);
    writeSync(descriptor, header, 0, HEADER_BYTES, position);
    position += length;
  }
  ftruncateSync(descriptor, position);
  closeSync(descriptor);
}

class ChainProvider extends AbstractIOServiceProvider {
  fileTypeId = 'Chain';
  fileTypeDescription = 'A chain of messages';
  numbers = [];

  isValidFile() {
    return true;
  }

  /** Notes a message, and gives its length. */
  add(header) {
    header.skip(4);
    const length = header.uint32();
    this.numbers.push(header.uint32());
    return length;
  }

  buildFinish(file) {
    const sum = this.numbers.reduce((a, b) => a + b);
    file.addAttribute(undefined, new Attribute('messages', `${this.numbers.length} ${sum}`));
  }
}

const PROVIDERS = {
  bytes: class extends ChainProvider {
    open(source) {
      for (let at = 0; at < source.size; ) at += this.add(new ByteCursor(source.bytes(at, HEADER_BYTES)));
    }
  },
  scan: class extends ChainProvider {
    *openInput({ source }) {
      for (const scan = new Scan(source); yield* scan.find('MESG'); ) {
        const header = yield* scan.read(HEADER_BYTES);
        scan.position = header.origin + this.add(header);
      }
    }
  },
};

/** Opens and closes `file` with a provider that walks it `by` one of the ways above. */
export function openChain({ file, by, isAwaited }) {
  const options = { provider: PROVIDERS[by] };
  let found;
  const finish = (opened) => {
    found = opened.findGlobalAttribute('messages').value;
    opened.close();
  };
  const run = isAwaited
    ? async () => finish(await NetcdfFile.open(file, options))
    : () => finish(NetcdfFile.openSync(file, options));
  return { run, result: () => found };
}
