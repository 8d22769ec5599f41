// Prints, for each codec, the values that came back through it, or else the error's message.
import { NetcdfFile, NetcdfWriter } from 'netcdf-native';

const CODECS = {
  deflate: { deflate: 4 },
  zstd: { zstd: 3 },
  bzip2: { bzip2: 9 },
  szip: { filters: [{ id: 4, parameters: [32, 8] }] },
  blosc: { filters: [{ id: 32001, parameters: [0, 0, 0, 0, 5, 1, 1] }] },
};

function roundTrip([name, storage]) {
  try {
    const out = NetcdfWriter.create(`${name}.nc`, { format: 'netcdf4' });
    out.addDimension('x', 4096);
    const values = Int32Array.from({ length: 4096 }, (_, at) => at);
    out.addVariable('v', 'int32', ['x'], storage).writeSync(':', values);
    out.close();
    return [name, [...NetcdfFile.openSync(`${name}.nc`).variable('v').readSync('1:4095:2047').storage]];
  } catch (error) {
    return [name, error.message];
  }
}

console.log(JSON.stringify(Object.fromEntries(Object.entries(CODECS).map(roundTrip))));
