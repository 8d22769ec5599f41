// Builds the addon that ships, into prebuilds/<platform>-<arch>/.
import { runPackage } from './toolchain.mjs';

console.error('Compiling the native addon…');
runPackage('prebuildify/bin.js', ['--napi', '--strip', '--target', process.versions.node], {
  quiet: !process.argv.includes('--verbose'),
});
