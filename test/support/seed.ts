import fc from 'fast-check';

// Property tests repeat exactly; set SEED to explore.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 20260101) });
