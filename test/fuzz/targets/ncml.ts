import { mkdirSync, writeFileSync } from 'node:fs';
import { isAbsolute, join, resolve, sep } from 'node:path';
import { RULES } from '../../../lib/compose/ncml/schema.js';
import { NetcdfDataset } from '../../../lib/index.js';
import { exercise, QUIET } from '../exercise.js';
import { generated, SAMPLE_CDL } from '../fixtures.js';
import { textMutator } from '../mutate-text.js';

const document = (body, attributes = '') =>
  `<netcdf xmlns="http://www.unidata.ucar.edu/namespaces/netcdf/ncml-2.2" ${attributes}>\n${body}\n</netcdf>`;

const EDITS = `<dimension name="y" orgName="lat"/>
<dimension name="one" length="1" isUnlimited="false"/>
<attribute name="name" orgName="title"/>
<attribute name="levels" type="int" separator="," value="1,2,3"/>
<attribute name="u" type="byte" isUnsigned="true">200</attribute>
<remove type="attribute" name="Conventions"/>
<variable name="last" orgName="pressure"><logicalSlice dimName="time" index="1"/></variable>
<variable name="ends" orgName="temperature"><logicalSection section="(:,0:2:2,1:4)"/></variable>
<variable name="lon" type="double" shape="one lon"/>
<variable name="lat"><attribute name="scale_factor" type="float" value="2"/></variable>
<variable name="time"><values start="10" increment="2" npts="4"/></variable>`;

const DECLARATIONS = `<explicit/>
<dimension name="x" length="3"/>
<dimension name="one" length="1"/>
<attribute name="levels" type="long" value="1 2 3"/>
<enumTypedef name="cloud" type="enum1"><enum key="0">clear</enum><enum key="1">grey</enum></enumTypedef>
<variable name="e" type="enum1" typedef="cloud" shape="x"><values>0 1 0</values></variable>
<variable name="s" type="String" shape="x"><values separator="*">a*b c*d</values></variable>
<variable name="c" type="char" shape="2 2"><values>ab c</values></variable>
<variable name="n" type="double" shape="x"><values fromAttribute="@levels"/></variable>
<group name="g">
<variable name="ramp" type="int" shape="x 2"><values start="0" increment="5"/></variable>
<variable name="crs" type="float"/>
</group>`;

const DOCUMENTS = [
  document(EDITS, 'location="a.nc"'),
  document(EDITS, 'location="inner.ncml" enhance="All" addRecords="true" bufferSize="1024"'),
  document(DECLARATIONS),
  document(`<aggregation type="joinExisting" dimName="time" timeUnitsChange="true">
<netcdf location="a.nc" ncoords="4"/>
<netcdf location="runs/b_20200131.nc" coordValue="5, 6, 7, 8.5"/>
<promoteGlobalAttribute name="titles" orgName="title"/>
</aggregation>`),
  document(`<variable name="run" type="int"><attribute name="units" value="days since 2020-01-01"/></variable>
<aggregation type="joinNew" dimName="run" recheckEvery="15 min">
<variableAgg name="pressure"/>
<cacheVariable name="lat"/>
<scan location="runs" suffix=".nc" regExp="[bc]_.*" subdirs="true" olderThan="0 s" dateFormatMark="#_#yyyyMMdd"/>
</aggregation>`),
  document(`<aggregation type="union">
<netcdf location="a.nc"><remove type="variable" name="pressure"/></netcdf>
<netcdf location="inner.ncml"/>
<netcdf>\n${DECLARATIONS}\n</netcdf>
</aggregation>`),
];

/** NcML over files in the folder. A document can name nothing outside it. */
export function ncml(folder) {
  mkdirSync(join(folder, 'runs'));
  const first = generated(SAMPLE_CDL, 'nc3', join(folder, 'a.nc'));
  writeFileSync(join(folder, 'runs/c_20200201.nc'), first);
  generated(SAMPLE_CDL.replace('2020-01-30', '2020-03-01'), 'nc4', join(folder, 'runs/b_20200131.nc'));
  writeFileSync(join(folder, 'inner.ncml'), document('', 'location="a.nc"'));

  const checkLocation = (location) => isAbsolute(location) && (resolve(location) + sep).startsWith(folder + sep);
  const vocabulary = [...RULES].flatMap(([name, { attributes }]) => [name, `<${name}/>`, ...attributes]);
  return {
    mutate: textMutator(DOCUMENTS, [...vocabulary, '&#0;', '&amp;', '<![CDATA[', '<!--', 'ubyte', 'opaque']),
    run: (input, random) =>
      exercise(NetcdfDataset.openInMemory(join(folder, 'input.ncml'), input, { ...QUIET, checkLocation }), random),
  };
}
