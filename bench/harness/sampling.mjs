import Benchmark from 'benchmark';

// Shorter work is repeated within a sample, so that the pause between samples does not count.
const SAMPLE_SECONDS = 0.02;

/**
 * Times `run`, which may be async, with Benchmark.js after one run that is not timed. `before` precedes each run, off
 * the clock. Returns milliseconds a run, for each sample.
 */
export async function sample({ run, before }, { seconds, samples }) {
  before?.();
  await run();
  before?.();
  const times = await new Promise((resolve, reject) => {
    const fn = async (deferred) => {
      try {
        const running = run();
        if (running instanceof Promise) await running;
        deferred.resolve();
      } catch (error) {
        reject(error);
      }
    };
    const benchmark = new Benchmark({
      fn,
      defer: true,
      delay: 0,
      minSamples: samples,
      maxTime: seconds,
      minTime: before ? Number.MIN_VALUE : SAMPLE_SECONDS,
    });
    benchmark.on('cycle', () => {
      before?.();
    });
    benchmark.on('complete', () => resolve(benchmark.stats.sample.map((period) => period * 1000)));
    benchmark.run();
  });
  // `before` also followed the last sample, and may have removed the output that is checked next.
  if (before) await run();
  return times;
}
