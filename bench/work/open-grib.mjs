// Opens the GRIB file that the first argument names, as a process of its own, and prints how many ms that took.
import { NetcdfFile } from 'netcdf-native';

const start = performance.now();
const file = await NetcdfFile.open(process.argv[2]);
console.log(performance.now() - start);
file.close();
