import { isFloat, isNumeric, type NumericDType, type TypedStorage } from '../../array/dtype.js';
import { numberText } from '../../cdl/print/attributes.js';
import { DataChoice } from '../../cdl/print/choice.js';
import type { Printable } from '../../cdl/print/header.js';
import { type CdlOptions, type Precision, precisionOf } from '../../cdl/print/options.js';
import { Output } from '../../cdl/print/output.js';
import { printQuoted, type Spelling } from '../../cdl/print/strings.js';
import { TYPE_NAMES } from '../../cdl/syntax/vocabulary.js';
import { NetcdfError } from '../../errors.js';
import type { Attribute } from '../../model/attribute.js';
import type { AtomicType } from '../../model/types.js';
import type { Variable } from '../../model/variable.js';

const NAMESPACE = 'https://www.unidata.ucar.edu/namespaces/netcdf/ncml-2.2';

const ENTITIES: Readonly<Record<string, string>> = {
  '"': '&quot;',
  '<': '&lt;',
  '>': '&gt;',
  '&': '&amp;',
  '\t': '&#x9;',
  '\n': '&#xA;',
  '\r': '&#xD;',
};

const XML: Spelling = Array.from(
  { length: 256 },
  (_, byte) => ENTITIES[String.fromCharCode(byte)] ?? (byte < 0x20 || byte === 0x7f ? `&#${byte};` : undefined),
);

/** The declarations of a file in the classic model as NcML, as `ncdump -x` prints them. */
export function ncmlBytes(file: Printable, options: CdlOptions): Buffer {
  const { rootGroup: root, location } = file;
  if (file.format === 'netcdf4') {
    throw new NetcdfError('UNSUPPORTED', 'NcML is printed only for the classic model, and this file is netCDF-4', {
      location,
    });
  }
  const choice = new DataChoice(root, options);
  const out = new Output();
  const precision = precisionOf(options);
  out.text(`<?xml version="1.0" encoding="UTF-8"?>\n<netcdf xmlns="${NAMESPACE}" location=${quoted(location)}>\n`);
  for (const { name, length, isUnlimited } of root.dimensions) {
    out.text(`  <dimension name=${quoted(name)} length="${length}"${isUnlimited ? ' isUnlimited="true"' : ''} />\n`);
  }
  out.indent = 2;
  for (const attribute of root.attributes) printAttribute(out, attribute, precision);
  out.indent = 4;
  for (const variable of root.variables) printVariable(out, variable, choice.hasValues(variable), precision);
  out.text('</netcdf>\n');
  return out.take();
}

/** NcML shows no values, yet ncdump keeps an element open for a variable whose values CDL would show. */
function printVariable(out: Output, variable: Variable, hasValues: boolean, precision: Precision): void {
  const { name, type, dimensions, attributes } = variable;
  const names = dimensions.map((dimension) => dimension.name || dimension.length).join(' ');
  out.text(
    `  <variable name=${quoted(name)}${names && ` shape=${quoted(names)}`} type="${TYPE_NAMES[type as AtomicType]}"`,
  );
  if (attributes.length === 0 && !hasValues) {
    out.text(' />\n');
    return;
  }
  out.text('>\n');
  for (const attribute of attributes) printAttribute(out, attribute, precision);
  out.text('  </variable>\n');
}

function printAttribute(out: Output, attribute: Attribute, precision: Precision): void {
  const { name, dtype, values } = attribute;
  out.indented(`<attribute name=${quoted(name)}`);
  if (isNumeric(dtype)) {
    const texts = Array.from({ length: values.length }, (_, at) =>
      xmlNumber(values as TypedStorage, at, dtype, precision),
    );
    out.text(` type="${TYPE_NAMES[dtype]}" value="${texts.join(' ')}"`);
  } else {
    out.text(' value=');
    printQuoted(out, dtype === 'char' ? (values as Uint8Array) : Buffer.from(values.join(' ')), XML);
  }
  out.text(' />\n');
}

function xmlNumber(values: TypedStorage, at: number, type: NumericDType, precision: Precision): string {
  if (!isFloat(type) || Number.isFinite(values[at])) return numberText(values[at], type, precision);
  // C shows the sign of a NaN too, which only its bits have.
  const bits = new (type === 'float32' ? Int32Array : BigInt64Array)(
    values.buffer as ArrayBuffer,
    values.byteOffset,
    values.length,
  );
  return `${bits[at] < 0 ? '-' : ''}${Number.isNaN(values[at]) ? 'nan' : 'inf'}`;
}

/** Names are escaped too, where ncdump leaves them to break the document. */
function quoted(text: string): string {
  return `"${Array.from(text, (character) => XML[character.charCodeAt(0)] ?? character).join('')}"`;
}
