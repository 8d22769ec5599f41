import { python, runTool } from './oracles.js';

const CACHED_SHARE = `
import sys, ctypes, mmap
with open(sys.argv[1], 'rb') as file:
    pages = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_COPY)
    flags = (ctypes.c_ubyte * -(-len(pages) // mmap.PAGESIZE))()
    ctypes.CDLL(None).mincore(ctypes.byref(ctypes.c_char.from_buffer(pages)), ctypes.c_size_t(len(pages)), flags)
    print(sum(flag & 1 for flag in flags) / len(flags))`;

/** How much of a file is in the page cache, from 0 to 1. */
export const cachedShare = (path) => Number(python(CACHED_SHARE, path));

/** Takes a file, or `count` MiB of it from `skip` on, out of the page cache. */
export function evict(path, skip = 0, count = 0) {
  runTool('sync', [path]);
  runTool('dd', [`if=${path}`, 'of=/dev/null', 'iflag=nocache', 'bs=1M', `skip=${skip}`, `count=${count}`]);
  return path;
}
