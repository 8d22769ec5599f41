// Finds the codec libraries that this machine has, by linking a small shared object against each. An archive is
// preferred, so that the addon needs nothing at run time. A codec that is not found is left out, and using it is an
// error that names its package. NETCDF_CODECS, a list with commas, limits the search to those named.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, isAbsolute, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const CODECS = [
  { name: 'libdeflate', header: 'libdeflate.h', symbol: 'libdeflate_zlib_decompress', library: 'deflate' },
  { name: 'zstd', header: 'zstd.h', symbol: 'ZSTD_decompressDCtx', library: 'zstd' },
  { name: 'bzip2', header: 'bzlib.h', symbol: 'BZ2_bzBuffToBuffDecompress', library: 'bz2' },
  { name: 'lz4', header: 'lz4.h', symbol: 'LZ4_decompress_safe', library: 'lz4' },
  { name: 'aec', header: 'libaec.h', symbol: 'aec_buffer_decode', library: 'aec' },
  { name: 'snappy', header: 'snappy-c.h', symbol: 'snappy_compress', library: 'snappy' },
  { name: 'openjpeg', header: 'core/grib/openjpeg.h', symbol: 'opj_decode', library: 'openjp2' },
  // Blosc's archive leaves its compressors to other archives.
  { name: 'blosc', header: 'blosc.h', symbol: 'blosc_cbuffer_validate', library: 'blosc', needs: ['lz4', 'zstd', 'z'] },
];

const COMPILER = (process.env.CXX ?? 'c++').split(' ').filter(Boolean);
const IS_LINUX = process.platform === 'linux';
const WRAP_STDIO = '-Wl,--wrap=stdin,--wrap=stdout,--wrap=stderr';

const defineOf = (name) => `NETCDF_HAVE_${name.toUpperCase()}`;
const compile = (args, input) => spawnSync(COMPILER[0], [...COMPILER.slice(1), ...args], { input, encoding: 'utf8' });

/** The path of a static library. Clang and cross-compilers do not look in LIBRARY_PATH when they are asked for one. */
export function archiveOf(library) {
  const name = `lib${library}.a`;
  const listed = (process.env.LIBRARY_PATH ?? '').split(delimiter).map((folder) => join(folder, name));
  const known = compile([`-print-file-name=${name}`]).stdout?.trim() ?? '';
  return [...listed, known].find((path) => isAbsolute(path) && existsSync(path));
}

/** The ways to link a codec, best first. Each may need one of our sources, which a define switches on. */
function routesOf({ library, needs = [] }) {
  const shared = { libraries: [`-l${library}`], defines: [] };
  // macOS has zlib as a part of the system, with no archive.
  const archives = [archiveOf(library), ...needs.map((need) => archiveOf(need) ?? `-l${need}`)];
  if (!archives[0]) return [shared];
  const route = IS_LINUX
    ? { libraries: [...archives, WRAP_STDIO], defines: ['NETCDF_WRAP_STDIO'] }
    : { libraries: archives, defines: [] };
  if (library === 'blosc') {
    const snappy = archiveOf('snappy');
    if (snappy) route.libraries.push(snappy);
    else route.defines.push('NETCDF_BLOSC_LACKS_SNAPPY');
  }
  return [route, shared];
}

function links({ header, symbol }, { libraries, defines }, folder) {
  const source = `#include <${header}>\nauto* probe = &${symbol};\n#include "core/codecs/link_shims.cc"\n`;
  const flags = ['-std=c++17', '-shared', '-fPIC', '-pthread', ...(IS_LINUX ? ['-Wl,-z,defs,--exclude-libs,ALL'] : [])];
  const paths = ['-I', fileURLToPath(new URL('../../native', import.meta.url)), '-o', join(folder, 'probe')];
  const macros = defines.map((define) => `-D${define}`);
  return compile([...flags, ...paths, ...macros, '-x', 'c++', '-', '-x', 'none', ...libraries], source).status === 0;
}

/** The defines and the linker's arguments for the codecs that can be had, and the names of those that cannot. */
export function findCodecs() {
  // This machine's libraries are of no use to a build for another.
  const wanted = process.env.NETCDF_CROSS ? [] : process.env.NETCDF_CODECS?.split(',');
  const folder = mkdtempSync(join(tmpdir(), 'netcdf-codecs-'));
  const defines = [];
  const libraries = [];
  try {
    for (const codec of CODECS.filter(({ name }) => wanted?.includes(name) ?? true)) {
      const route = routesOf(codec).find((candidate) => links(codec, candidate, folder));
      if (!route) continue;
      defines.push(defineOf(codec.name), ...route.defines);
      // An archive must come after those that call it, so later codecs go first.
      libraries.unshift(...route.libraries);
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
  const absent = CODECS.map(({ name }) => name).filter((name) => !defines.includes(defineOf(name)));
  return { defines: [...new Set(defines)], libraries: [...new Set(libraries)], absent };
}
