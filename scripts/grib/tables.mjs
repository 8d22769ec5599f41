// Makes lib/formats/grib/tables/generated/ from Debian's libeccodes-data and gdal-data.
// Usage: node scripts/grib/tables.mjs [ECCODES_DEFINITIONS [GDAL_DATA]]
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { ROOT } from '../setup/run.mjs';
import { readCodeTable, readConcept } from './definitions.mjs';
import { latestTables, parameterRows } from './parameters.mjs';

const [eccodes = '/usr/share/eccodes/definitions', gdal = '/usr/share/gdal'] = process.argv.slice(2);
const OUTPUT = `${ROOT}lib/formats/grib/tables/generated`;

function levelRows() {
  const rowsOf = (origin, folder) =>
    readConcept(`${eccodes}/grib2/${folder}/typeOfLevelConcept.def`)
      // Pressures are always given in hPa, and a depth of zero is one more depth.
      .filter(({ value }) => value !== 'isobaricInPa' && value !== 'oceanSurface')
      .map(({ value, conditions }) => [
        conditions.typeOfFirstFixedSurface,
        conditions.typeOfSecondFixedSurface ?? '',
        origin,
        value,
      ]);
  return [...rowsOf('wmo', '.'), ...rowsOf('7', 'localConcepts/kwbc')].sort((a, b) => a[0] - b[0]);
}

/** DWD's parameters of edition 1 that are statistics even where their message speaks of an instant. */
function dwdStatisticRows() {
  const rows = readConcept(`${eccodes}/grib1/localConcepts/edzw/stepType.def`)
    .filter(({ conditions }) => conditions.indicatorOfParameter && conditions.timeRangeIndicator)
    .map(({ value, conditions }) => [
      `${conditions.table2Version}.${conditions.indicatorOfParameter}`,
      conditions.timeRangeIndicator,
      value,
    ]);
  // Two sums are listed as maxima too, further down.
  const statistics = new Map(rows.toReversed().map(([numbers, , statistic]) => [numbers, statistic]));
  return [...statistics].map(([numbers, statistic]) => [
    numbers,
    statistic,
    ...rows.filter((row) => row[0] === numbers).map(([, range]) => range),
  ]);
}

/** NCEP's abbreviations, by which wgrib2 lists parameters. */
function abbreviationRows() {
  const rows = readdirSync(gdal).flatMap((file) => {
    const [, discipline, category] = /^grib2_table_4_2_(?:(\d+)_(\d+)|local_NCEP)\.csv$/.exec(file) ?? [];
    if (!discipline && !file.endsWith('local_NCEP.csv')) return [];
    const lines = readFileSync(`${gdal}/${file}`, 'utf8').matchAll(/^([\d,]+),"([\w-]+)"/gm);
    const prefix = discipline ? `${discipline}.${category}.` : '';
    return [...lines].map(([, numbers, name]) => `${name}|${prefix}${numbers.replaceAll(',', '.')}`);
  });
  return [...new Set(rows)].map((row) => row.split('|')).sort((a, b) => a[0].localeCompare(b[0], 'en'));
}

/** NCEP's local parameters, some of which ecCodes lacks. */
function ncepRows() {
  const text = readFileSync(`${gdal}/grib2_table_4_2_local_NCEP.csv`, 'utf8');
  return [...text.matchAll(/^([\d,]+),"([\w-]+)","(.*)","(.*)",/gm)].map(([, numbers, abbreviation, title, units]) => ({
    numbers: numbers.replaceAll(',', '.'),
    abbreviation,
    // GDAL has the two directions mixed up.
    title: abbreviation === 'MAXUVV' ? title.replace('Downward', 'Upward') : title,
    units,
  }));
}

function lineOf(row) {
  const cells = row.map((cell) => `${cell}`.replace(/[^ -~]|[|`\\$]/g, ''));
  return cells.join('|').replace(/\|+$/, '');
}

function write(file, source, tables) {
  const constants = Object.entries(tables).map(
    ([name, rows]) => `\nexport const ${name}: string = \`\n${rows.map(lineOf).join('\n')}\n\`;\n`,
  );
  const heading = `// Made by scripts/grib/tables.mjs from the tables of ${source}; see THIRD_PARTY_NOTICES.md. Do not edit.\n`;
  writeFileSync(`${OUTPUT}/${file}.ts`, heading + constants.join(''));
}

mkdirSync(OUTPUT, { recursive: true });
write('edition1', 'ecCodes', { EDITION_1: parameterRows(eccodes, 1) });
write('edition2', 'ecCodes and GDAL', { EDITION_2: parameterRows(eccodes, 2, abbreviationRows(), ncepRows()) });
write('codes', 'ecCodes', {
  LEVELS: levelRows(),
  DWD_STATISTICS: dwdStatisticRows(),
  CENTRES: readCodeTable(`${eccodes}/common/c-11.table`).map((row) => [row.code, row.abbreviation, row.title]),
  CONSTITUENTS: readCodeTable(`${latestTables(eccodes)}/4.230.table`).map(({ code, title }) => [code, title]),
});
write('abbreviations', 'GDAL', { ABBREVIATIONS: abbreviationRows() });
