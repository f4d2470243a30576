export const defaultLimits = {
  requestBytes: 256 * 1024,
  files: 20,
  parallelRuns: 2,
  compileMs: 100_000,
  /** How long a compile may go on after its caller has left. Stopping it costs the next one a cold start. */
  abandonedCompileMs: 10_000,
  runMs: 10_000,
  outputBytes: 100 * 1024,
}

export type Limits = typeof defaultLimits
