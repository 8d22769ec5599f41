// Reads the public API from the declarations that ship, with TypeDoc.
import { join, relative } from 'node:path';
import { Application, Converter, DeclarationReflection, ReflectionKind } from 'typedoc';
import { ROOT } from '../setup/run.mjs';
import { CompactTheme } from './theme.mjs';

const TYPES = join(ROOT, 'dist/types');

/** The page for the exports of each folder of lib/. All others are on the page `files`. */
const PAGES = {
  array: 'arrays',
  model: 'model',
  dataset: 'datasets',
  analysis: 'analysis',
  select: 'datasets',
  labelled: 'datasets',
  cf: 'datasets',
  compose: 'datasets',
  time: 'datasets',
  geo: 'projections',
  export: 'tables-and-plots',
  import: 'tables-and-plots',
  append: 'nightly',
  edit: 'nightly',
  diff: 'nightly',
  batch: 'batches',
  server: 'serving',
  formats: 'providers',
  io: 'providers',
  stores: 'providers',
  chunks: 'providers',
  codecs: 'providers',
  'steps.d.ts': 'providers',
};

const OPTIONS = {
  name: 'API reference',
  entryPoints: [join(TYPES, 'index.d.ts')],
  tsconfig: join(ROOT, 'scripts/api/tsconfig.json'),
  plugin: [join(ROOT, 'scripts/api/node_modules/typedoc-plugin-markdown/dist/index.js')],
  readme: join(ROOT, 'scripts/api/introduction.md'),
  mergeReadme: true,
  theme: 'compact',
  router: 'module',
  skipErrorChecking: true,
  excludeExternals: true,
  disableSources: true,
  sort: ['source-order'],
  logLevel: 'Warn',
  hidePageHeader: true,
  hideBreadcrumbs: true,
  useCodeBlocks: true,
  expandObjects: true,
  expandParameters: true,
  typeDeclarationFormat: 'table',
};

function sortIntoPages(context) {
  const { project } = context;
  const pages = new Map();
  for (const name of new Set(['files', ...Object.values(PAGES)])) {
    pages.set(name, new DeclarationReflection(name, ReflectionKind.Module, project));
    project.registerReflection(pages.get(name));
  }
  for (const item of [...project.children]) {
    const [folder] = relative(TYPES, project.getSymbolIdFromReflection(item).fileName).split('/');
    project.removeChild(item);
    item.parent = pages.get(PAGES[folder] ?? 'files');
    item.parent.addChild(item);
  }
  for (const page of pages.values()) project.addChild(page);
}

/** A member that is inherited stands once, under the export that declares it. */
function dropInherited({ project }) {
  const exports = project.children.flatMap((page) => page.children ?? []);
  const names = new Set(exports.map(({ name }) => name));
  for (const member of exports.flatMap((item) => item.children ?? [])) {
    if (names.has(member.inheritedFrom?.name.split('.')[0])) project.removeReflection(member);
  }
}

/** Writes the pages into a folder, replacing what it held, and returns TypeDoc's reflection of each export. */
export async function writePages(out) {
  const app = await Application.bootstrapWithPlugins({ ...OPTIONS, out });
  app.renderer.defineTheme('compact', CompactTheme);
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, sortIntoPages);
  app.converter.on(Converter.EVENT_RESOLVE_END, dropInherited, 50);
  const project = await app.convert();
  if (project) await app.generateOutputs(project);
  if (!project || app.logger.hasErrors()) throw new Error('TypeDoc failed');
  return project.children.flatMap((page) => page.children ?? []);
}
