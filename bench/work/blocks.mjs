// One pass over a variable with `blocks` and its default options: node blocks.mjs FILE VIEW
import { NetcdfDataset, NetcdfFile } from 'netcdf-native';

const [path, view] = process.argv.slice(2);
const VIEWS = {
  plain: () => NetcdfFile.openSync(path).variable('t'),
  strided: () => VIEWS.plain().decimate(1, 2).decimate(2, 2),
  transposed: () => VIEWS.plain().transpose(0, 1),
  unpacked: () => NetcdfDataset.openSync(path).variable('p'),
};

const variable = VIEWS[view]();
let seen = 0;
for await (const { array } of variable.blocks()) seen += array.size;
if (seen !== variable.size) throw new Error(`the blocks held ${seen} of ${variable.size} values`);
