// The process that `inNode` starts: it prepares one piece of work, times it, and prints the measurement.
import { sample } from './sampling.mjs';

const { module, name, parameters, budget } = JSON.parse(process.argv[2]);
const work = await (await import(module))[name](parameters);
const samples = await sample(work, budget);
console.log(JSON.stringify({ samples, result: await work.result?.() }));
