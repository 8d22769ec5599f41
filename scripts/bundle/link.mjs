// Turns the ES modules that esbuild has split into functions for the loader, which can run them synchronously.
import { isBuiltin } from 'node:module';
import { basename } from 'node:path';

const IMPORT = /^import (?:([^;"]+?) from )?"([^"]+)";$/gm;
const EXPORT = /^export (\{[^}]*\});$/m;
const DYNAMIC_IMPORT = /(?<![\w.$])import\(\s*(?:"\.\/([^"]+)"\s*\))?/g;

/** The packages that a part imports, itself or through the parts that it imports. */
function packagesOf(outputs, name) {
  const found = new Set();
  const names = new Set([name]);
  for (const each of names) {
    for (const { path, kind, external } of outputs.get(each).imports) {
      if (kind !== 'import-statement' || isBuiltin(path)) continue;
      if (external) found.add(path);
      else names.add(basename(path));
    }
  }
  return [...found];
}

/** Fails unless a part can be loaded without waiting. */
export function checkSynchronous(outputs, name) {
  const packages = packagesOf(outputs, name);
  if (packages.length > 0) throw new Error(`${name} imports ${packages}; load that with import() or createRequire`);
}

/** Line breaks are kept here and below, so that the source map stays right. */
function linkImport(statement, clause, specifier) {
  const isPackage = !specifier.startsWith('.') && !isBuiltin(specifier);
  const from = specifier.startsWith('.')
    ? `$loader.load("${basename(specifier)}")`
    : `$loader.${isPackage ? 'packages.get' : 'require'}("${specifier}")`;
  if (clause === undefined) return `${from};`;
  if (clause.startsWith('{')) return `const ${clause.replaceAll(' as ', ': ')} = ${from};`;
  if (clause.startsWith('* as ')) return `const ${clause.slice('* as '.length)} = ${from};`;
  if (/^[\w$]+$/.test(clause)) return `const ${clause} = ${from}${isPackage ? '.default' : ''};`;
  throw new Error(`split this into two statements: ${statement}`);
}

function linkDynamicImport(outputs, name) {
  if (name === undefined) return '$loader.import(';
  return `$loader.loadWithPackages("${name}", ${JSON.stringify(packagesOf(outputs, name))})`;
}

/**
 * A part's text as a function that returns its exports. Imports become constants, which V8 inlines as it cannot the
 * getters of CommonJS, so a module may not export a variable that it changes.
 * @param outputs - esbuild's description of each part, by name
 */
export function linkPart(text, outputs) {
  const [code, sourceMap] = text.split(/(?=^\/\/# sourceMappingURL=)/m);
  const body = code
    .replace(IMPORT, linkImport)
    .replace(EXPORT, (_, names) => `return ${names.replace(/([\w$]+) as ([\w$]+)/g, '$2: $1')};`)
    .replace(DYNAMIC_IMPORT, (_, name) => linkDynamicImport(outputs, name));
  return `module.exports = ($loader) => { "use strict"; const { require } = $loader;${body}};\n${sourceMap ?? ''}`;
}
