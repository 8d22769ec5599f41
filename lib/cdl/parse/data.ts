import { sizeOf } from '../../array/indexing/shape.js';
import { braceLevels, type CdlDimension, type CdlVariable, type DataRun } from './document.js';
import type { Lexer } from './lexer.js';
import { defaultFill, endsList, readList, tooMany } from './values.js';

const lengthsOf = (dimensions: readonly CdlDimension[]) => dimensions.map(({ length }) => length);

/** Takes the values of a variable in the data section, and lengthens its unlimited dimensions to hold them. */
export function readData(lexer: Lexer, variable: CdlVariable): void {
  const levels = braceLevels(variable.dimensions);
  const fillValue = variable.attributes.get('_FillValue');
  const fill = fillValue ? fillValue.values[0] : defaultFill(variable.type);
  const owner = `the variable "${variable.name}"`;
  const runs: DataRun[] = [];

  function readRun(path: number[], dimensions: CdlDimension[], limit: number): number {
    const rowLength = dimensions.length > 1 ? dimensions[dimensions.length - 1].length : 1;
    const values = readList(lexer, variable.type, { owner, limit, fill, rowLength });
    runs.push({ path, values });
    return values.length;
  }

  function readBraces(path: number[], limit: number): number {
    if (endsList(lexer)) return 0;
    let count = 0;
    do {
      if (count === limit) throw tooMany(lexer, { owner, limit });
      lexer.expect('{', `"{" to open the values along the unlimited dimension "${levels[path.length + 1][0].name}"`);
      readLevel([...path, count++]);
      lexer.expect('}', '"," or "}"');
    } while (lexer.accept(','));
    return count;
  }

  function readLevel(path: number[]): void {
    const dimensions = levels[path.length];
    const [first, ...rest] = dimensions;
    const limit = first?.isUnlimited ? Infinity : sizeOf(lengthsOf(dimensions));
    const count = path.length === levels.length - 1 ? readRun(path, dimensions, limit) : readBraces(path, limit);
    if (first?.isUnlimited) first.length = Math.max(first.length, Math.ceil(count / sizeOf(lengthsOf(rest))));
  }

  readLevel([]);
  variable.data = { runs, fill };
}
