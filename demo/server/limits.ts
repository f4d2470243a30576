export const defaultLimits = {
  requestBytes: 256 * 1024,
  files: 20,
  parallelRuns: 2,
  compileMs: 100_000,
  runMs: 10_000,
  outputBytes: 100 * 1024,
}

export type Limits = typeof defaultLimits
