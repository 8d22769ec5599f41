import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import * as library from '../lib/index.js';
import { writePages } from '../scripts/api/pages.mjs';
import { netcdf, ROOT } from './support/processes.js';
import { scratchFolder } from './support/scratch.js';

it('exports these values', () => {
  expect(Object.keys(library).sort().join(' ')).toMatchInlineSnapshot(
    `"AbstractAccessor AbstractIOServiceProvider ArrayMultiArray Attribute ByteCursor ClipMap ConcreteIndexMap DatasetVariable DecimateMap Dimension FileCache FlattenMap FlipMap Group IndexIterator MultiArray MultiArrayImpl MultiArrayProxy NetcdfDataset NetcdfError NetcdfFile NetcdfWriter OffsetIndexIterator Projection RawStore RemoteAccessor ScalarMultiArray Scan Section SliceMap StringCharAdapter Subset TimeUnits TransposeMap TransverseMercator Variable append arrayStore batch chunkedStore copy createIndex createIndexSync diff edit extract forEachIndex getChunkCacheSize getThreadCount importTable pause plot recordBatches registerCodec runSteps runStepsSync selectionBounds serve setChunkCacheSize setThreadCount step unregisterCodec"`,
  );
});

it('has these commands and flags', () => {
  const commands = [
    'dump',
    'gen',
    'copy',
    'info',
    'extract',
    'plot',
    'index',
    'append',
    'edit',
    'diff',
    'import',
    'batch extract',
    'batch copy',
    'batch edit',
    'worker',
    'serve',
  ];
  const flagsOf = (command) =>
    netcdf([...command.split(' '), '--help'])
      .stdout.match(/(?<=^ {2}|^ {2}-\w, )--?[\w-]+/gm)
      .join(' ');
  expect(Object.fromEntries(commands.map((command) => [command, flagsOf(command)]))).toMatchInlineSnapshot(`
    {
      "append": "--skip-existing --create --drop-extra --dimension --zip-entry --grid-tolerance --allow-external-files --io -H --header --timeout --retries --anonymous -h --help",
      "batch copy": "-j --jobs --queue --queue-name -o --output --list --root --state --force --json -k -3 -4 -5 -6 -7 --zip-entry --grid-tolerance --allow-external-files --io -H --header --timeout --retries --anonymous --zstd --blosc --shards --no-consolidated -v -V -g -G -u --unlimited -d -s -c -F -m -h --help",
      "batch edit": "-j --jobs --queue --queue-name -o --output --list --root --state --force --json --set --delete --rename --if-present -h --help",
      "batch extract": "-j --jobs --queue --queue-name -o --output --list --root --state --force --json -v --variables --isel --sel --points --tolerance --expr --where --units --regrid --method --anomaly --rolling --reduce --by --climatology --weights --regions --min-coverage --join --merge --raw --zip-entry --grid-tolerance --allow-external-files --io -H --header --timeout --retries --anonymous --format --coords --drop-missing --chunks --deflate --shuffle --zstd --blosc --shards --no-consolidated -h --help",
      "copy": "-k -3 -4 -5 -6 -7 --zip-entry --grid-tolerance --allow-external-files --io -H --header --timeout --retries --anonymous --zstd --blosc --shards --no-consolidated -v -V -g -G -u --unlimited -d -s -c -F -m --help",
      "diff": "--tolerance --relative-tolerance --ignore -v --variables --decoded --raw --json --zip-entry --grid-tolerance --allow-external-files --io -H --header --timeout --retries --anonymous -h --help",
      "dump": "--zip-entry --grid-tolerance --allow-external-files --io -H --header --timeout --retries --anonymous -h -c -v -g -k -n -p -l -b -f -s -t -i -x --help",
      "edit": "--set --delete --rename --if-present -h --help",
      "extract": "-v --variables --isel --sel --points --tolerance --expr --where --units --regrid --method --anomaly --rolling --reduce --by --climatology --weights --regions --min-coverage --join --merge --raw --zip-entry --grid-tolerance --allow-external-files --io -H --header --timeout --retries --anonymous --format --coords --drop-missing --chunks --deflate --shuffle --zstd --blosc --shards --no-consolidated -o --output -h --help",
      "gen": "-b -o -x -k -3 -4 -5 -6 -7 -H --header --timeout --retries --anonymous -h --help",
      "import": "-o --output --dims -v --variables --types --missing --decimal --date-order --calendar --unlimited --chunks --deflate --shuffle --zip-entry -k -3 -4 -5 -6 -7 --zstd --blosc --shards --no-consolidated -H --header --timeout --retries --anonymous -h --help",
      "index": "-o --output --zip-entry --grid-tolerance --allow-external-files --io -H --header --timeout --retries --anonymous -h --help",
      "info": "--zip-entry --grid-tolerance --allow-external-files --io -H --header --timeout --retries --anonymous --json -h --help",
      "plot": "-v --variables --isel --sel --points --tolerance --expr --where --units --regrid --method --anomaly --rolling --reduce --by --climatology --weights --regions --min-coverage --join --merge --raw --zip-entry --grid-tolerance --allow-external-files --io -H --header --timeout --retries --anonymous -o --output --title --size --colormap --range --log --kind --projection --no-coastlines --panels --sweep -h --help",
      "serve": "-p --port --host --token --writable --concurrency --zip-entry --grid-tolerance --allow-external-files --io -h --help",
      "worker": "-j --jobs --queue --queue-name -H --header --timeout --retries --anonymous --read --write --lease -h --help",
    }
  `);
});

it('has the types and members that the API pages show; "npm run docs" renews them', async () => {
  const pagesIn = (folder) => readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]);
  const fresh = scratchFolder();
  await writePages(fresh);
  expect(pagesIn(join(ROOT, 'docs/api'))).toEqual(pagesIn(fresh));
});

it("has each member that the page for people who are moving says has Java's name", () => {
  const page = readFileSync(join(ROOT, 'docs/migrating.md'), 'utf8');
  const table = page.split('### Members with the same name')[1].split('###')[0];
  const samples = {
    Accessor: new library.MultiArrayImpl('int8', [1]),
    MultiArrayImpl: new library.MultiArrayImpl('int8', [1]),
    ArrayMultiArray: new library.ArrayMultiArray([1]),
    IndexMap: new library.FlipMap(0),
  };
  const rows = [...table.matchAll(/^\| `(\w+)`.*?\|(.*)/gm)];
  const absent = rows.flatMap(([, name, cell]) => {
    const exported = new Map(Object.entries(library)).get(name);
    const owners = [exported ?? {}, samples[name] ?? exported.prototype];
    return cell.match(/(?<=`)\w+(?=`)/g).filter((member) => !owners.some((owner) => member in owner));
  });
  expect([rows.length, absent]).toEqual([11, []]);
});
