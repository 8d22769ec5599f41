// Prints the longest time for which an awaited `copy` keeps the event loop waiting, in milliseconds.
import { copy } from 'netcdf-native';

const { input, output, options } = JSON.parse(process.argv[2]);
let last = performance.now();
let longest = 0;
const look = () => {
  longest = Math.max(longest, performance.now() - last);
  last = performance.now();
};
const timer = setInterval(look, 1);
await copy(input, output, { ...options, overwrite: true });
look();
clearInterval(timer);
console.log(longest);
