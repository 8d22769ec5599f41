/** The part of picomatch that is used; the package has no types of its own. */
declare module 'picomatch' {
  const picomatch: { makeRe(pattern: string, options: { posix: boolean }): RegExp };
  export default picomatch;
}
