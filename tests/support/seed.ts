import fc from "fast-check";

fc.configureGlobal({
  seed: Number(process.env.FORMPROOF_SEED ?? 1),
  numRuns: Number(process.env.FORMPROOF_RUNS ?? 200),
});
