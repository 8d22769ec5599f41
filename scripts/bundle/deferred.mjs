// Which imports wait until they are used. The source has plain imports, so that tests and editors need no build.
import { isBuiltin } from 'node:module';
import { join, relative } from 'node:path';
import { ROOT } from '../setup/run.mjs';

/**
 * What a file that matches a pattern exports to one that does not is loaded when it is first used. Each use then costs
 * about as much as a look-up in a map, and none may happen while the core loads.
 */
const DEFERRED = [
  /^lib\/formats\/[^/]+\//,
  /^lib\/formats\/[^/]+\/write\/(?!outputs\.ts)/,
  /^lib\/formats\/zarr\/(?!zarr-provider\.ts|write\/)/,
  /^lib\/formats\/classic\/own-copy\.ts/,
  /^lib\/cli\/(dump|gen|copy|info|extract|append|edit|diff|import|plot|index-command|batch|worker|serve|http-values|examples)\.ts/,
  /^lib\/file\/(adjusted-file|output-formats|open\/(foreign-files|file-list))\.ts/,
  /^lib\/io\/local\/folder-storage\.ts/,
  /^lib\/io\/glob\/(?!glob\.ts)/,
  /^lib\/io\/glob\/bucket-tree\.ts/,
  /^lib\/io\/s3\/(?!options\.ts)/,
  /^lib\/io\/s3\/write\//,
  /^lib\/compose\/ncml\/bucket-scan\.ts/,
  /^lib\/io\/(http\/scheme|archive\/(unpacked-source|zip-storage)|input\/(checked-storage|memory-input))\.ts/,
  /^lib\/geo\/(crs\/|projections\/cf-projection\.ts)/,
  /^lib\/select\/station-(list|columns|degrees)\.ts/,
  /^lib\/dataset\/select-variable\.ts/,
  /^lib\/io\/(disk-pace|kept-bytes|long-parse|walk)\.ts/,
  /^lib\/chunks\/index\.ts/,
  /^lib\/copy\/(definitions|storage|values)\.ts/,
  /^lib\/cf\/conventions\/registry\.ts/,
  /^lib\/cf\/conventions\/(grid-variables|hdf-eos-grid|ioapi-grid|odl|sphere)\.ts/,
  /^lib\/batch\/perform-edit\.ts/,
  /^lib\/cf\/grid-mapping\.ts/,
  /^lib\/observations\/ragged\.ts/,
  /^lib\/analysis\/reduce\/(ragged-plan|weights|percentiles|region-members)\.ts/,
  /^lib\/analysis\/regions\/(?!(options|coverage)\.ts)/,
  /^lib\/analysis\/regions\/(to-degrees|listed-patches|shapefile)\.ts/,
  /^lib\/analysis\/combine\//,
  /^lib\/analysis\/(cells|regrid)\/(?!options\.ts)/,
  /^lib\/dataset\/(query-apart|shared-inputs)\.ts/,
  /^lib\/compose\/join\/along-new\.ts/,
  /^lib\/analysis\/periods\/(?!options\.ts)/,
  /^lib\/analysis\/time\/(?!options\.ts|base-selection\.ts)/,
  /^lib\/analysis\/(elementwise\.ts|(expr|units)\/(?!options\.ts))/,
  /^lib\/units\//,
  /^lib\/select\/select\.ts/,
  /^lib\/select\/(along|among-features|coordinate-for|date-parts|times)\.ts/,
  /^lib\/select\/(derived-degrees|grids|on-grid|stations)\.ts/,
  /^lib\/export\/(tables\/table|npy|tables\/text-rows)\.ts/,
  /^lib\/export\/tables\/layout\.ts/,
  /^lib\/cdl\/print\/write\.ts/,
  /^lib\/cdl\/print\/rows\.ts/,
  /^lib\/cdl\/print\/ncdump-/,
  /^lib\/compose\/ncml\/provider\.ts/,
  /^lib\/compose\/ncml\/write\.ts/,
  /^lib\/compose\/ncml\/write-as-ncdump\.ts/,
  /^lib\/compose\/join\/list-provider\.ts/,
  /^lib\/compose\/join\/merge\.ts/,
  /^lib\/compose\/references\/provider\.ts/,
  /^lib\/compose\/references\/write\//,
  /^lib\/formats\/references\/grib-filter\.ts/,
  /^lib\/compose\/join\/grib-files\.ts/,
  /^lib\/formats\/grib\/(?!signature\.ts)/,
];

/** Node has loaded these before it runs a program. The others are deferred. */
const LOADED_BUILT_INS = /^node:(buffer|events|fs|module|path|url|util|util\/types)$/;

/** What opens a file, and so what every part needs. */
const CORE = ['lib/array/index.ts', 'lib/file/netcdf-file.ts'];

/** Whether one file's import of another waits until it is used. Both paths count from the project's folder. */
export function isDeferred(importer, target) {
  return DEFERRED.some((pattern) => pattern.test(target) && !pattern.test(importer));
}

/** The name of the part that has a file's exports, without its extension. */
export function partName(path) {
  return path.slice('lib/'.length, -'.ts'.length).replaceAll('/', '.');
}

/** Each importer gets a stand-in of its own, which then needs no shared part. */
function standIn(target, importer) {
  return { path: `${target} for ${relative(ROOT, importer)}`, namespace: 'deferred', pluginData: target };
}

/** An esbuild plugin that puts a stand-in in the place of each deferred import. */
export const deferImports = {
  name: 'defer-imports',
  setup(bundler) {
    bundler.onResolve({ filter: /^node:/ }, ({ path, kind, importer }) => {
      const isPlain = kind === 'dynamic-import' || (kind === 'import-statement' && LOADED_BUILT_INS.test(path));
      return isPlain ? { path, external: true } : standIn(path, importer);
    });
    bundler.onResolve({ filter: /^\./ }, ({ path, kind, importer, resolveDir, namespace }) => {
      if (namespace === 'entry') return undefined;
      const target = relative(ROOT, join(resolveDir, path)).replace(/\.js$/, '.ts');
      if (kind === 'dynamic-import' || kind === 'entry-point') return { path: target, namespace: 'entry' };
      return isDeferred(relative(ROOT, importer), target) ? standIn(target, importer) : undefined;
    });
    // A stand-in is CommonJS, so that esbuild looks an export up at each use.
    bundler.onLoad({ filter: /./, namespace: 'deferred' }, ({ pluginData: target }) => {
      const load = isBuiltin(target) ? `require('${target}')` : `load('${partName(target)}.js')`;
      return { contents: `module.exports = $loader.defer(() => $loader.${load});` };
    });
    // esbuild makes a part for each set of entries that share code. As they all import the core, that stays whole.
    bundler.onLoad({ filter: /./, namespace: 'entry' }, ({ path }) => ({
      contents: `${CORE.map((file) => `import './${file}';`).join('')} export * from './${path}';`,
      resolveDir: ROOT,
    }));
  },
};
