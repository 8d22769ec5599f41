import type { Command } from 'commander';

/** What an example does, and the line to type. */
type Example = readonly [purpose: string, line: string];

/**
 * The examples of each command, by the words that follow `netcdf`. They are kept apart from the commands so that they
 * load only for `--help`. `test/cli/examples.test.ts` runs them all.
 */
const EXAMPLES: Readonly<Record<string, readonly Example[] | undefined>> = {
  '': [
    ['See what a file holds', 'netcdf info sample.nc'],
    ['Read about a command, with examples', 'netcdf extract --help'],
  ],

  dump: [
    ['The header, with how each variable is stored', 'netcdf dump -h -s sample.nc'],
    ['The times, as dates', 'netcdf dump -t -v time sample.nc'],
  ],

  gen: [
    ['Make a netCDF-4 file from CDL', 'netcdf gen -k netcdf4 -o made.nc sample.cdl'],
    ['Make an empty file with the header of another', 'netcdf dump -h sample.nc | netcdf gen -o empty.nc'],
  ],

  copy: [
    ['Compress, in chunks that suit time series', 'netcdf copy -d 4 -s -c time/4,lat/1,lon/1 sample.nc small.nc'],
    ['Convert to Zarr', 'netcdf copy sample.nc sample.zarr'],
    ['Make time unlimited, so that records can be appended', 'netcdf copy --unlimited time sample.nc all.nc'],
  ],

  info: [
    ['Summarise a file', 'netcdf info sample.nc'],
    ['Summarise many files as one, in JSON', "netcdf info 'days/*.nc' --json"],
  ],

  extract: [
    ['The series nearest to a place, as CSV', 'netcdf extract sample.nc -v temperature --sel lat=50,lon=10'],
    ['Monthly means of many files', "netcdf extract 'days/*.nc' -v pressure --reduce mean --by month -o monthly.nc"],
    [
      'A regional mean in Celsius',
      'netcdf extract sample.nc -v temperature --units degC --reduce mean:lat,lon --weights area',
    ],
  ],

  import: [
    ['Make a table to try it on', 'netcdf extract sample.nc -v temperature,pressure -o table.csv'],
    ['Make arrays of it again, compressed', 'netcdf import table.csv --dims time,lat,lon --deflate 4 -o arrays.nc'],
    ['One variable, from a pipe to Zarr', 'cat table.csv | netcdf import - --dims time,lat,lon -v pressure -o p.zarr'],
  ],

  plot: [
    ['A map of the first step', 'netcdf plot sample.nc -v temperature --isel time=0 -o map.png'],
    ['A line for each station', 'netcdf plot sample.nc -v pressure --points stations.csv -o series.svg'],
    ['A map for each step, on one scale', 'netcdf plot sample.nc -v temperature --panels time -o steps.png'],
  ],

  index: [
    ['Index an archive', "netcdf index 'days/*.nc' -o refs.json"],
    ['Read it as one dataset', 'netcdf extract refs.json -v pressure --sel lat=50,lon=10'],
  ],

  append: [
    ['Add some days to an archive', 'netcdf append sample.nc days/2020-02-03.nc'],
    [
      'A job that can run every night, the first included',
      'netcdf append all.zarr days/2020-02-03.nc --create --skip-existing',
    ],
  ],

  edit: [
    [
      'Set and delete attributes',
      "netcdf edit sample.nc --set pressure:units=mbar --set ':source=Run 7' --delete :title",
    ],
    ['Rename a coordinate along with its dimension', 'netcdf edit sample.nc --rename lat=latitude'],
    ['Give an attribute a type of your choice', "netcdf edit sample.nc --set 'float pressure:accuracy=0.5'"],
  ],

  diff: [
    ['Check a conversion', 'netcdf copy sample.nc sample.zarr && netcdf diff sample.nc sample.zarr'],
    ['List large differences', 'netcdf diff days/*.nc --tolerance 0.1 --ignore history || echo they differ'],
  ],

  batch: [
    ['Compress each file', "netcdf batch copy 'days/*.nc' -d 4 -o 'small/{base}'"],
    ['Make a table of each file', "netcdf batch extract 'days/*.nc' -v pressure -o 'tables/{name}.csv'"],
  ],

  'batch extract': [
    ['Cut a region out of each file', "netcdf batch extract 'days/*.nc' -v pressure --sel lat=45..60 -o 'cut/{base}'"],
    ['Make Parquet of the listed files', "ls days/* | netcdf batch extract --list - -v pressure -o '{name}.parquet'"],
  ],

  'batch copy': [
    ['Compress each file, two at a time', "netcdf batch copy 'days/*.nc' -d 4 -j 2 -o 'small/{base}'"],
    ['Convert each file, and report in JSON Lines', "netcdf batch copy 'days/*.nc' -o 'stores/{name}.zarr' --json"],
  ],

  'batch edit': [
    ['Correct an attribute in each file', "netcdf batch edit 'days/*.nc' --set pressure:units=mbar"],
    ['Rename a variable wherever there is one', "netcdf batch edit 'days/*.nc' --rename pressure=slp --if-present"],
  ],

  worker: [
    ['Do the jobs that "netcdf batch --queue" submits', 'netcdf worker --queue "$REDIS_URL" --read days --write .'],
    ['Do those of a named queue', 'netcdf worker --queue "$REDIS_URL" --queue-name night --read days --write . -j 1'],
  ],

  serve: [
    ['Serve a folder to this machine', 'netcdf serve days --port 8080'],
    ['Let those who have a token change values', 'netcdf serve days --port 8080 --writable --token "$TOKEN"'],
  ],
};

/** The end of a command's help. */
export function examplesText(command: Command): string {
  const examples = EXAMPLES[wordsOf(command).join(' ')] ?? [];
  return `\nExamples:\n${examples.map(([purpose, line]) => `  # ${purpose}\n  ${line}`).join('\n\n')}`;
}

function wordsOf(command: Command): string[] {
  return command.parent ? [...wordsOf(command.parent), command.name()] : [];
}
