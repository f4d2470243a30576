import { say } from "./progress"

/** Something that the user can put right. Its message says what is wrong, and what to do. */
export class Problem extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

export function reportProblem({ message }: Problem): void {
  say(process.stderr, `Error: ${message}`)
  process.exitCode = 1
}
