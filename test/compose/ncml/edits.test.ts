import { copyFileSync, truncateSync } from 'node:fs';
import { PassThrough } from 'node:stream';
import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { Attribute, copy, Dimension, MultiArrayImpl, NetcdfDataset, NetcdfFile } from '../../../lib/index.js';
import { netcdfError } from '../../support/errors.js';
import { ncdump, ncgen, python, runTool } from '../../support/oracles.js';
import { at, NAMESPACE, ncml, open, save, values } from './documents.js';

const CDL = `netcdf base {
dimensions: t = UNLIMITED ; x = 3 ; one = 1 ;
variables:
  short p(t, x) ; p:scale_factor = 0.5 ; p:units = "K" ;
  byte b(one, x) ;
  float x(x) ;
  :title = "base" ; :levels = 1, 2, 3 ;
data: p = 0, 2, 4, 6, 8, 10 ; b = -1, 0, 1 ; x = 1, 2, 3 ;
group: g { variables: int inner(x) ; data: inner = 7, 8, 9 ; }
}`;
const BASE = 'location="base.nc"';
const edited = (body) => open(body, BASE);

beforeAll(() => copyFileSync(ncgen(CDL, 'nc4'), at('base.nc')));

describe('edits', () => {
  it('rename in place, and may swap names', () => {
    const dataset = edited(`<variable name="x" orgName="b"/><variable name="b" orgName="x"/>
      <dimension name="lon" orgName="x"/><group name="h" orgName="g"><variable name="i" orgName="inner"/></group>`);
    expect(dataset.variables.map(({ fullName }) => fullName)).toEqual(['p', 'x', 'b', 'h/i']);
    expect([values(dataset, 'x'), values(dataset, 'b'), values(dataset, 'h/i')]).toEqual([
      [-1, 0, 1],
      [1, 2, 3],
      [7, 8, 9],
    ]);
    expect(dataset.variable('h/i').dimensions).toEqual([dataset.findDimension('lon')]);
  });

  it('remove each kind of object, and warn of one that is not there', () => {
    const dataset = edited(`<remove type="variable" name="b"/><remove type="dimension" name="one"/>
      <remove type="group" name="g"/><remove type="attribute" name="title"/><remove type="attribute" name="level"/>`);
    const names = [dataset.variables, dataset.dimensions, dataset.globalAttributes].flat().map(({ name }) => name);
    expect(names).toEqual(['p', 'x', 't', 'x', 'levels']);
    expect(dataset.warnings).toEqual([expect.stringMatching(/line 3.*did you mean "levels"/)]);
  });

  it('warn of every absent name, and look for similar ones only for the first few', () => {
    const removals = Array.from({ length: 20 }, (_, n) => `<remove type="attribute" name="level${n}"/>`);
    const { warnings } = edited(removals.join('\n'));
    expect(warnings.map((warning) => /line (\d+)/.exec(warning)[1] - 2)).toEqual([...removals.keys()]);
    expect(warnings.filter((warning) => warning.includes('did you mean'))).toHaveLength(3);
  });

  it('replace attributes, as text unless a type is given', () => {
    const dataset = edited(`<attribute name="levels" value="4 5"/><attribute name="list" separator="|" value="a||b c"/>
      <attribute name="big" type="long" value="9007199254740993"/><attribute name="u" type="byte" isUnsigned="true">200</attribute>
      <variable name="p"><attribute name="scale_factor" type="float" value="2"/></variable>`);
    const all = ['levels', 'list', 'big', 'u'].map((name) => dataset.findGlobalAttribute(name).value);
    expect(all).toEqual(['4 5', ['a', '', 'b c'], 9007199254740993n, 200]);
    expect(dataset.variable('p').toArray()).toEqual(Float32Array.of(0, 4, 8, 12, 16, 20));
  });

  it('give values, to which unpacking still applies', () => {
    const dataset = edited(`<variable name="p"><values start="10" increment="2" npts="99"/></variable>
      <variable name="s" type="String" shape="x"><values separator="*">My dog*has*fleas</values></variable>
      <variable name="c" type="char" shape="2 2"><values>ab c</values></variable>
      <variable name="n" type="double" shape="x"><values fromAttribute="@levels"/></variable>
      <variable name="crs" type="float"/>`);
    expect([...dataset.variable('p').transpose(0, 1).toArray()]).toEqual([5, 8, 6, 9, 7, 10]);
    expect(values(dataset, 's')).toEqual(['My dog', 'has', 'fleas']);
    expect(values(dataset, 'n')).toEqual([1, 2, 3]);
    expect(values(dataset, 'crs')).toEqual([Number.NaN]);
    expect(Buffer.from(values(dataset, 'c')).toString()).toBe('ab c');
  });

  it('change types and shapes, and take views', () => {
    const dataset = edited(`<variable name="b" type="ubyte" shape="x"/><variable name="x" type="double" shape="one x"/>
      <variable name="last" orgName="p"><logicalSlice dimName="t" index="1"/></variable>
      <variable name="ends" orgName="p"><logicalSection section="(:,0:2:2)"/></variable>`);
    const reduced = edited('<variable name="b"><logicalReduce dimNames="one"/></variable>');
    expect(dataset.variable('b').toArray()).toEqual(Uint8Array.of(255, 0, 1));
    expect(dataset.variable('x').readSync('0,1:2').storage).toEqual(Float64Array.of(2, 3));
    expect([values(dataset, 'last'), values(dataset, 'ends')]).toEqual([
      [3, 4, 5],
      [0, 2, 3, 5],
    ]);
    expect(reduced.variable('b').shape).toEqual([3]);
  });

  it('unpack once with enhance', () => {
    const { raw } = open('', `${BASE} enhance="All"`).variable('p');
    expect([[...raw.toArray()], raw.findAttribute('scale_factor')]).toEqual([[0, 1, 2, 3, 4, 5], undefined]);
  });

  it('are read from what ncdump -x prints, and from UTF-16', () => {
    const path = ncgen('netcdf a { dimensions: x = 2 ; variables: int64 v(x) ; v:a = 1.5f ; data: v = 5, 6 ; }', 'nc4');
    runTool('nccopy', ['-k', 'cdf5', path, at('cdf5.nc')]);
    expect(values(NetcdfDataset.openSync(save(ncdump('-x', at('cdf5.nc')))), 'v')).toEqual([5n, 6n]);
    const wide = Buffer.from(`\ufeff\r\n${ncml('<attribute name="u" value="°C"/>')}`, 'utf16le');
    expect(NetcdfDataset.openInMemory('wide.ncml', wide).findGlobalAttribute('u').text).toBe('°C');
  });
});

describe('openInMemory', () => {
  it.each([NetcdfFile, NetcdfDataset])('loads a path for $name, which may then go', async (Class) => {
    copyFileSync(at('base.nc'), at('gone.nc'));
    const both = [await Class.openInMemory(at('gone.nc')), Class.openInMemorySync(at('gone.nc'))];
    truncateSync(at('gone.nc'));
    const expected = [true, Class === NetcdfFile ? 10 : 5];
    for (const file of both) expect([file instanceof Class, file.variable('p').get([1, 2])]).toEqual(expected);
    await expect(Class.openInMemory(at('base.nc'), { typo: 1 })).rejects.toEqual(
      netcdfError('INVALID_ARGUMENT', 'typo'),
    );
  });

  it('loads a document, whose locations stay relative to it', async () => {
    const path = save(ncml('', BASE));
    expect(values(await NetcdfDataset.openInMemory(path), 'x')).toEqual([1, 2, 3]);
    expect(() => NetcdfDataset.openInMemorySync(path, { checkLocation: (location) => location !== path })).toThrow(
      netcdfError('NOT_FOUND', 'not allowed'),
    );
  });
});

describe('a document is refused, with its line,', () => {
  it.each([
    ['<tiles/>', 'UNSUPPORTED', 'line 2, <tiles>'],
    ['<variable name="p" orgname="x"/>', 'UNSUPPORTED', 'did you mean "orgName"'],
    ['<values>1</values>', 'SYNTAX', 'cannot stand inside <netcdf>'],
    ['<x:variable xmlns:x="urn:other" name="p"/>', 'UNSUPPORTED', 'urn:other'],
    ['stray', 'SYNTAX', '"stray"'],
    ['<variable name="p">', 'SYNTAX', 'not well-formed'],
    ['<attribute name="a" orgName="titel"/>', 'NOT_FOUND', 'did you mean "title"'],
    ['<attribute name="a" type="int" value="1.5"/>', 'SYNTAX', '"1.5"'],
    ['<attribute name="a" type="byte" value="200"/>', 'VALUE_OUT_OF_RANGE', '200'],
    ['<attribute name="a" type="float" value="1,5"/>', 'SYNTAX', '"1,5"'],
    ['<variable name="q"/>', 'NOT_FOUND', 'needs a type'],
    ['<variable name="x" orgName="p"/>', 'ALREADY_EXISTS', 'already a variable'],
    ['<variable name="x"><values>1 2</values></variable>', 'INVALID_RANGE', '2 values for the shape [3]'],
    ['<variable name="b"><values start="0" increment="100"/></variable>', 'VALUE_OUT_OF_RANGE', '200'],
    ['<variable name="p" shape="x t"/>', 'INVALID_RANGE', '[3, 2]'],
    ['<variable name="p" type="String"/>', 'TYPE_MISMATCH', 'int16'],
    ['<variable name="s" type="Structure"/>', 'UNSUPPORTED', 'Structure'],
    ['<dimension name="x" length="2"/>', 'INVALID_RANGE', '"p"'],
    ['<remove type="dimension" name="x"/>', 'NOT_FOUND', '"p" needs the dimension "x"'],
    ['<remove type="thing" name="x"/>', 'SYNTAX', '"thing"'],
  ])('for %s', (body, code, text) => {
    expect(() => edited(body)).toThrow(netcdfError(code, text));
    expect(() => edited(body)).toThrow(netcdfError(code, /\.ncml: line \d/));
  });
});

describe('hostile documents', () => {
  const openText = (text) => () => NetcdfDataset.openSync(save(text));

  it('never have an entity expanded', () => {
    const body = ncml('<attribute name="a">&e;</attribute>');
    const secret = save('secret', 'secret.txt');
    for (const entity of [`SYSTEM "${secret}"`, '"&f;&f;&f;"><!ENTITY f "ha"']) {
      expect(openText(`<!DOCTYPE netcdf [<!ENTITY e ${entity}>]>${body}`)).toThrow(
        netcdfError('UNSUPPORTED', 'DOCTYPE'),
      );
    }
    const dtd = save('<!ENTITY e "secret">', 'outside.dtd');
    expect(openText(`<!DOCTYPE netcdf SYSTEM "${dtd}">${body}`)).toThrow(netcdfError('SYNTAX', '&e;'));
  });

  it.each([200, 100_000])('cannot nest %i deep', (depth) => {
    const body = '<group name="g">'.repeat(depth) + '</group>'.repeat(depth);
    expect(openText(ncml(body))).toThrow(netcdfError('TOO_LARGE', 'nested'));
  });

  it('cannot include themselves', async () => {
    save(ncml('<aggregation type="union"><netcdf location="./sub/../first.ncml"/></aggregation>'), 'second.ncml');
    const first = save(ncml('', 'location="second.ncml"'), 'first.ncml');
    const error = netcdfError('SYNTAX', /first\.ncml: it includes itself, through .*second\.ncml/);
    expect(() => NetcdfDataset.openSync(first)).toThrow(error);
    await expect(NetcdfDataset.open(first)).rejects.toEqual(error);
  });

  it('cost nothing for a vast shape', () => {
    const dataset = open(
      '<variable name="v" type="double" shape="1000000 1000000"><values start="0" increment="1"/></variable>',
    );
    expect(dataset.variable('v').get([999_999, 1])).toBe(999_999_000_001);
  });

  it('give a NetcdfError that names a cause, however they are mutated', () => {
    const whole = ncml(`<enumTypedef name="e" type="enum1"><enum key="1">a</enum></enumTypedef>
      <dimension name="n" length="2"/><variable name="k" type="enum1" typedef="e" shape="n"><values>a 1</values></variable>
      <variable name="q" orgName="p" type="int"><attribute name="a" type="short" value="1 2"/><logicalSlice dimName="x" index="1"/></variable>
      <variable name="c" type="char" shape="n 2"><values separator="|">a|b</values></variable><remove type="group" name="g"/>
      <aggregation type="joinExisting" dimName="t"><promoteGlobalAttribute name="levels"/><netcdf location="base.nc" ncoords="2"/>
        <netcdf><aggregation type="union"><scan location="." suffix="base.nc"/></aggregation></netcdf></aggregation>`);
    const words = whole.split(/(?<=["\s>])|(?=["<])/);
    const values = words.flatMap((_, n) => (words[n - 2]?.endsWith('=') && n > 3 ? [n] : []));
    const others = ['', '0', '-1', '*', '1e99', 'x', 't', 'String', 'char', 'joinNew', '__proto__', 'n n', 'b', 'long'];
    const change = fc.tuple(fc.oneof(fc.constantFrom(...values), fc.nat(words.length - 1)), fc.constantFrom(...others));
    const outcomes = new Set();
    const check = (changes) => {
      const text = changes.reduce((all, [n, word]) => all.with(n, word), words).join('');
      try {
        const dataset = NetcdfDataset.openInMemory(at('mutant.ncml'), Buffer.from(text), { onWarning: () => {} });
        for (const variable of dataset.variables) variable.toArray();
        dataset.close();
        outcomes.add('read');
      } catch (error) {
        // A TypeError that a guard has wrapped would have the code IO.
        expect([error.name, error.code], error.message).toEqual(['NetcdfError', expect.not.stringMatching(/^IO$/)]);
        outcomes.add('refused');
      }
    };
    fc.assert(fc.property(fc.array(change, { minLength: 1, maxLength: 2 }), check), {
      numRuns: 200,
      seed: 6,
    });
    expect(outcomes.size).toBe(2);
  }, 60_000);
});

describe('writeNcML', () => {
  it('keeps text as text, and lists the values that lie in no file', async () => {
    const hostile = '"/><x a=\'&amp;]]>\n\t é😀';
    const file = new NetcdfFile();
    const dimension = file.addDimension(undefined, new Dimension('a b', 2));
    const variable = file.addVariable(undefined, '<v>', 'string', [dimension]);
    variable.setCachedData(new MultiArrayImpl([2], ['a|b', hostile]));
    variable.addAttribute(new Attribute('note', `${hostile}\x01\ud800`));
    variable.addAttribute(new Attribute('numbers', Float32Array.of(0.1, -0, Number.NaN, 3.4028234663852886e38)));
    const out = new PassThrough();
    await file.writeNcML(out);
    const path = save(out.read());

    const script = `import sys, json, xml.etree.ElementTree as T
print(json.dumps([[e.tag.split('}')[1], e.attrib, (e.text or '').strip()] for e in T.parse(sys.argv[1]).iter()][1:]))`;
    expect(JSON.parse(python(script, path))).toEqual([
      ['dimension', { name: 'a b', length: '2' }, ''],
      ['variable', { name: '<v>', shape: 'a\\ b', type: 'String' }, ''],
      ['attribute', { name: 'note', value: `${hostile}\ufffd\ufffd` }, ''],
      ['attribute', { name: 'numbers', type: 'float', value: '0.1 -0.0 NaN 3.4028235e+38' }, ''],
      ['values', { separator: ',' }, `a|b,${hostile}`],
    ]);
    const again = NetcdfDataset.openSync(path).variable('<v>');
    expect([again.toArray(), again.findAttribute('numbers').values]).toEqual([
      variable.toArray(),
      variable.attributes[1].values,
    ]);
  });

  it('names the location that it is given', () => {
    const text = NetcdfFile.openSync(at('base.nc')).toNcML({ uri: 'a&b.nc' });
    expect(text).toContain(`<netcdf ${NAMESPACE} location="a&amp;b.nc">`);
  });
});

describe('a copy of a document', () => {
  const copied = async (body, attributes = BASE) => {
    await copy(save(ncml(body, attributes)), at('copy.nc'), { format: 'netcdf4', overwrite: true });
    return ncdump(at('copy.nc'));
  };

  it('names anonymous dimensions', async () => {
    const cdl = await copied('<variable name="q" orgName="p"><logicalSection section="1,0:2:2"/></variable>');
    expect(cdl).toMatch(/short q\(anonymous_1, anonymous_2\).*q =\s+6, 10 ;/s);
  });

  it("has an untyped fill in its variable's type", async () => {
    expect(await copied('<variable name="p"><attribute name="_FillValue" value="4"/></variable>')).toContain(
      '_FillValue = 4s',
    );
  });

  it('has records once', async () => {
    const classic = ncgen('netcdf a { dimensions: t = UNLIMITED; variables: int v(t); data: v = 1, 2; }');
    expect(await copied('', `location="${classic}" addRecords="true"`)).toMatch(
      /variables:\s+int v\(t\) ;\s+data:\s+v = 1, 2 ;/,
    );
  });
});
