import { rmSync } from 'node:fs';
import { NetcdfWriter } from 'netcdf-native';

/** Writes a classic file in which each variable gets its values before the next is defined. */
export function defineInTurn({ output, variables, length }) {
  const values = new Float32Array(length);
  const run = () => {
    const writer = NetcdfWriter.create(output);
    writer.addDimension('x', length);
    for (let n = 0; n < variables; n++) writer.addVariable(`v${n}`, 'float32', ['x']).writeSync(':', values.fill(n));
    writer.close();
  };
  return { run, before: () => rmSync(output, { force: true }) };
}
