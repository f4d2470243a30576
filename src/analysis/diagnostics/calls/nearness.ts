import type { Attempt, Problem } from "../../../semantics"

export enum Nearness {
  /** The candidate is for another receiver, and counts as absent. */
  None,
  WrongArguments,
  WrongTypes,
  /** The candidate would apply if it were visible and its receiver could not be null. */
  OutOfReach,
}

function nearnessOfProblem({ kind }: Problem): Nearness {
  if (kind === "receiver") return Nearness.None
  if (kind === "invisible" || kind === "nullableReceiver") return Nearness.OutOfReach
  return kind === "mismatch" ? Nearness.WrongTypes : Nearness.WrongArguments
}

/** How close a failed candidate comes to being applicable. */
export function nearness({ problems }: Attempt): Nearness {
  return Math.min(Nearness.OutOfReach, ...problems.map(nearnessOfProblem))
}

/** The failed candidates that come closest. The compiler also reports only these. */
export function nearestOf(failures: readonly Attempt[]): Attempt[] {
  const best: Nearness = Math.max(Nearness.WrongArguments, ...failures.map(nearness))
  return failures.filter(failure => nearness(failure) === best)
}
