// netCDF-Java as a contender, where conda-forge's package of it is installed.
import { existsSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { ROOT } from '../../scripts/native/toolchain.mjs';
import { selfTimed } from './contenders.mjs';
import { asArguments, execute } from './programs.mjs';

const JAR = 'lib/java/toolsUI.jar';
const CLASSES = join(ROOT, 'bench/build/java');

/** The conda environment that has the package: the one that is named, the active one, or one on the PATH. */
export const JAVA_ENVIRONMENT = [
  process.env.NETCDF_JAVA,
  process.env.CONDA_PREFIX,
  ...(process.env.PATH ?? '').split(delimiter).map(dirname),
].find((folder) => folder && existsSync(join(folder, JAR)));

const compiled = new Set();

/** A class of programs/ that takes `name=value` arguments and times itself; nothing without the package. */
export function inJava(name, parameters) {
  if (!JAVA_ENVIRONMENT) return undefined;
  const [jar, java, javac] = [JAR, 'bin/java', 'bin/javac'].map((path) => join(JAVA_ENVIRONMENT, path));
  return selfTimed((budget) => {
    if (!compiled.has(name)) execute([javac, '-cp', jar, '-d', CLASSES, join(ROOT, `bench/programs/${name}.java`)]);
    compiled.add(name);
    return [java, '-Xms2g', '-cp', jar + delimiter + CLASSES, name, ...asArguments({ ...parameters, ...budget })];
  });
}
