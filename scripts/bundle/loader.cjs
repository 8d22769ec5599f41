// Shipped as dist/loader.js. It loads each part of the bundle on first use, from V8's code cache where that fits.
'use strict';
const {
  closeSync,
  existsSync,
  openSync,
  readFileSync,
  readSync,
  renameSync,
  statSync,
  writeFileSync,
} = require('node:fs');
const { pathToFileURL } = require('node:url');
const vm = require('node:vm');

/** What a part's file starts with, as it is also a CommonJS module. The function that follows runs the part. */
const PREFIX = 'module.exports=';
const LOADING = Symbol('loading');
const parts = new Map();
const packages = new Map();

/** V8 checks only its own version number, which builds of Node that cannot share code may have in common. */
function nodeIdentity() {
  const size = statSync(process.execPath, { throwIfNoEntry: false })?.size;
  return Buffer.from(`${process.version} ${process.platform} ${process.arch} ${size}\n`);
}

const IDENTITY = nodeIdentity();
/** A script would run outside a sandbox such as Jest's, and would have no source map. */
const MAY_USE_CACHE = vm.runInThisContext('Object') === Object && !process.sourceMapsEnabled;

const pathOf = (name) => `${__dirname}/parts/${name}`;

function compile(path, source, cachedData) {
  // The build writes only ASCII.
  const text = source.toString('latin1', PREFIX.length);
  return new vm.Script(text, { filename: path, columnOffset: PREFIX.length, cachedData });
}

/**
 * V8 compares only the length of the source, and crashes on damaged code. A cache file therefore holds the identity of
 * Node, the source, and the code twice: comparing bytes is far quicker than a checksum in JavaScript.
 */
function codeIn(cache, source) {
  const start = IDENTITY.length + source.length;
  const middle = start + Math.floor((cache.length - start) / 2);
  const holds = (bytes, from, to) => bytes.compare(cache, from, to) === 0;
  if (middle <= start || !holds(IDENTITY, 0, IDENTITY.length) || !holds(source, IDENTITY.length, start)) return;
  const code = cache.subarray(start, middle);
  return holds(code, middle, cache.length) ? code : undefined;
}

/** Every part and its cache pass through this, since touching new memory costs more than reading them does. */
let scratch = Buffer.allocUnsafeSlow(2 ** 21);

/** A file's bytes, at `start` in `scratch`. */
function readIntoScratch(path, start) {
  const descriptor = openSync(path, 'r');
  try {
    for (;;) {
      const end = start + readSync(descriptor, scratch, start, scratch.length - start, 0);
      if (end < scratch.length) return scratch.subarray(start, end);
      scratch = Buffer.allocUnsafeSlow(2 * scratch.length);
    }
  } finally {
    closeSync(descriptor);
  }
}

/** A read that came short fails the comparison, and the part is then loaded without its cache. */
function cachedScript(path) {
  try {
    const source = readIntoScratch(path, 0);
    const code = codeIn(readIntoScratch(`${path}.cache`, source.length), source);
    return code && compile(path, source, code);
  } catch {
    return undefined;
  }
}

function uncached(path) {
  if (existsSync(path)) return require(path);
  throw new Error(`${path} is missing; if a bundler has moved this code, mark netcdf-native as external`);
}

/** The exports of a part. */
function load(name) {
  if (parts.get(name) === LOADING) throw new Error(`${name} needs a deferred import before it has finished loading`);
  if (parts.has(name)) return parts.get(name);
  const run = (MAY_USE_CACHE && cachedScript(pathOf(name))?.runInThisContext()) || uncached(pathOf(name));
  parts.set(name, LOADING);
  try {
    parts.set(name, run(loader));
  } catch (error) {
    parts.delete(name);
    throw error;
  }
  return parts.get(name);
}

/** The exports of a part that imports packages, some of which only `import` can load. */
async function loadWithPackages(name, needed) {
  await Promise.all(needed.map(async (specifier) => packages.set(specifier, await import(specifier))));
  return load(name);
}

/** Stands for a module, and loads it when one of its exports is first used. */
function defer(loadModule) {
  let loaded;
  const get = (_, name) => {
    if (name === '__esModule') return undefined;
    loaded ??= loadModule();
    return loaded[name];
  };
  // esbuild copies a module's own properties, but keeps its prototype.
  return Object.create(new Proxy({}, { get }));
}

/** Writes the code caches for the Node that is running. */
function writeCaches(names) {
  const { setFlagsFromString } = require('node:v8');
  for (const path of names.map(pathOf)) {
    const source = readFileSync(path);
    // Every function is compiled, and the flag is then put back, because a cache records the flags.
    setFlagsFromString('--no-lazy');
    const script = compile(path, source);
    setFlagsFromString('--lazy');
    const code = script.createCachedData();
    // A package manager may have linked the old file to other installs.
    writeFileSync(`${path}.new`, Buffer.concat([IDENTITY, source, code, code]));
    renameSync(`${path}.new`, `${path}.cache`);
  }
}

/** Node 22.8 and later can keep a cache in the temporary folder. It serves the whole process, so only the command asks. */
function useNodeCacheIfNeeded() {
  const { enableCompileCache } = require('node:module');
  if (enableCompileCache && !cachedScript(pathOf('cli.main.js'))) enableCompileCache();
}

const loader = {
  load,
  loadWithPackages,
  defer,
  writeCaches,
  useNodeCacheIfNeeded,
  packages,
  require,
  import: (specifier) => import(specifier),
  url: pathToFileURL(__filename).href,
};

module.exports = loader;
