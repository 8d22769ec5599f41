import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { numberOf } from '../../../lib/import/text/numbers.js';
import { netcdfError } from '../../support/errors.js';
import { importedText } from '../imported.js';

const TEXT = 'time,site,t\n2020-01-31,Köln,1234.5\n2020-02-01,Köln,-0.25\n';
const WANTED = { time: ['2020-01-31T00:00:00Z', '2020-02-01T00:00:00Z'], site: ['Köln'], t: [1234.5, -0.25] };
const withDates = (first, second) => TEXT.replace('2020-01-31', first).replace('2020-02-01', second);
const SEMICOLONS = TEXT.replaceAll(',', ';');

describe('CSV as it is saved', () => {
  it.each(
    Object.entries({
      'a mark and CRLF': `\ufeff${TEXT.replaceAll('\n', '\r\n')}`,
      'CR alone': TEXT.replaceAll('\n', '\r'),
      'no last line end': TEXT.trimEnd(),
      'Windows-1252': Buffer.from(TEXT, 'latin1'),
      'UTF-16 with tabs': Buffer.from(`\ufeff${TEXT.replaceAll(',', '\t')}`, 'utf16le'),
      'decimal commas': SEMICOLONS.replaceAll('.', ','),
      'points between thousands': SEMICOLONS.replaceAll('.', ',').replace('1234', '1.234'),
      'commas between thousands': TEXT.replace('1234.5', '"1,234.5"'),
      'narrow spaces and a true minus': SEMICOLONS.replace('1234.5', '1\u202f234,5').replace('-0.25', '−0,25'),
      exponents: TEXT.replace('1234.5', '1.2345E+03'),
      'a sep line': `sep=;\n${SEMICOLONS}`,
      'titles, with a stray quote': `5" rain gauge, by time\n,,\n${TEXT}`,
      'every cell quoted': TEXT.replace(/[^,\n]+/g, '"$&"'),
      'blanks around cells': TEXT.replaceAll(',', ' , '),
      'empty rows and columns': `${TEXT.replaceAll('\n', ',,\n,,,,\n')}\n\n`,
      'comments and a second header': TEXT.replace('5\n', '5\n# page 2\ntime,site,t\n'),
      'a row of units': TEXT.replace('\n', '\nUTC,,K\n'),
      'a row of no units': TEXT.replace('\n', '\n,,-\n'),
      'days first': withDates('31/01/2020', '01/02/2020'),
      'months first, in twelve hours': withDates('1/31/2020 12:00 AM', '2/1/2020 12:00:00 AM'),
      'dates with points': withDates('31.01.2020 00:00', '1.2.2020'),
      'names of months': withDates('31-Jan-2020', '"February 1, 2020"'),
      'dates as numbers': withDates('20200131', '20200201'),
      'hours as numbers': withDates('2020013100', '202002010000'),
      "a logger's rows of units and statistics": TEXT.replace('\n', '\nTS,,K\n,Smp,Avg\n'),
      zones: withDates('2020-01-31 01:00:00+01:00', '2020/01/31 19:00 -0500'),
    }),
  )('with %s', async (_, text) => {
    expect(await importedText(text, 'time,site')).toEqual(WANTED);
  });

  it.each([
    ['aika;v\n1.2.2020 13.30;1\n', '2020-02-01T13:30:00Z'],
    ['aika;v\n1.2.2020 3.30.15;1\n', '2020-02-01T03:30:15Z'],
    ['MESS_DATUM;v\n2020020113;1\n', '2020-02-01T13:00:00Z'],
    ['MESS_DATUM;v\n2020020113:30;1\n', '2020-02-01T13:30:00Z'],
    ['TIMESTAMP_START;v\n202002011330;1\n', '2020-02-01T13:30:00Z'],
    ['YYYYMMDD;v\n20200201;1\n', '2020-02-01T00:00:00Z'],
    ['unix_time;v\n1601011200;1\n', 1601011200],
    ['time,v\nUTC,K\n2020-02-01T00:00Z,NaN\n', '2020-02-01T00:00:00Z'],
  ])('has its time in %j', async (text, time) => {
    const [name] = text.split(/[;,]/);
    expect((await importedText(text, name))[name]).toEqual([time]);
  });

  it('has numbers that are rounded as JavaScript rounds them', () => {
    const spelling = fc.stringMatching(/^-?\d{1,12}(\.\d{1,12})?$/);
    const isRight = (text) =>
      [numberOf(text, '.'), numberOf(text.replace('.', ','), ',')].every((n) => Object.is(n, +text));
    fc.assert(fc.property(spelling, isRight), { seed: 18, numRuns: 2000 });
  });

  it('has text that stays text, and many words for missing', async () => {
    const text = `id,note,v\n00123,"two\nlines, ""quoted""",NA\n00045,'=1+1,#N/A\n10384,NA,-999.0\n20000,,7\n`;
    expect(await importedText(text, 'ID', { missing: [-999] })).toEqual({
      id: ['00045', '00123', '10384', '20000'],
      note: ['=1+1', 'two\nlines, "quoted"', 'NA', ''],
      v: [null, null, null, 7],
    });
  });

  it('learns the order of dates, a decimal mark and a type from rows far down', async () => {
    const rows = Array.from({ length: 30_000 }, (_, n) => `01/02/2020;${n};1.000;;7\n`).join('');
    const { time, v, late, wide } = await importedText(`time;n;v;late;wide\n${rows}01/13/2020;0;0,5;2;0,5\n`, 'time,n');
    expect(time).toEqual(['2020-01-02T00:00:00Z', '2020-01-13T00:00:00Z']);
    expect([v, late, wide].map((values) => [values[0], values[30_000]])).toEqual([
      [1000, 0.5],
      [null, 2],
      [7, 0.5],
    ]);
  });

  it('takes what no cell tells from an option', async () => {
    const content = await importedText('time;v\n01/02/2020;1,234\n', 'time', { dateOrder: 'dmy', decimal: ',' });
    expect(content).toEqual({ time: ['2020-02-01T00:00:00Z'], v: [1.234] });
  });

  it.each([
    [',time,v/w\n0,1/31/20,1\n', ['years of two digits', 'without a heading', 'becomes "v_w"']],
    ['time,v,w\n43831,1,2\n43832,1', ['stops short', 'holds no dates']],
    ['time (CET),v\n2020-01-01 12:00,1\n', ['headed "CET"']],
    ['time,lat,TMP\n2020-01-01,40.7,"+0072,5"\n', ['"TMP" is read with a decimal comma']],
    ['time,id\n2020-01-01,9223372036854775809\n', ['last digits']],
  ])('warns of what it assumes in %j', async (text, wanted) => {
    const warnings = [];
    await importedText(text, 'time', { onWarning: (message) => warnings.push(message) });
    expect(warnings).toEqual(wanted.map((part) => expect.stringContaining(part)));
  });

  it.each([
    ['time,v\n01/02/2020,1\n', /row 2, column "time": "01\/02\/2020" may have its day or its month first.*dateOrder/],
    ['time;v\n2020-01-01;1.234\n', /"1.234" may have a decimal mark.*decimal/],
    ['time,v\n2020-01-01,"1,234"\n', /"1,234" may have a decimal mark/],
    ['time,v\n13/01/2020,1\n01/13/2020,1\n', /row 3, column "time": "01\/13\/2020" is not a date/],
    ['time,v\n2020-02-30,1\n', /not a day of the standard calendar.*calendar/],
    ['time,v\n2020-01-01,1\n2020-01-02,1O\n2020-01-03,1\n', /row 3, column "v": "1O" is not a number/],
    ['time,v\n2020-01-01,1\n2020-01-02,2\nTotal,3\n', /row 4, column "time": "Total" is not a date/],
    ['time,v\n2020-01-01,1,5\n', /row 2 has 3 cells under 2 headings/],
    ['time,v\n2020-01-01,1\n2020-01-02,"2\n2020-01-03,3\n', /row 3: a quote is not closed/],
  ])('refuses %j', async (text, reason) => {
    await expect(importedText(text, 'time')).rejects.toEqual(netcdfError(expect.any(String), reason));
  });
});
