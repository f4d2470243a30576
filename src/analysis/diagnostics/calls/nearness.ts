import type { Attempt, Problem } from "../../../semantics"

export enum Nearness {
  /** It is for another receiver, and so as good as absent. */
  None,
  WrongArguments,
  WrongTypes,
  /** It would do, if it were visible and its receiver could not be null. */
  OutOfReach,
}

function nearnessOfProblem({ kind }: Problem): Nearness {
  if (kind === "receiver") return Nearness.None
  if (kind === "invisible" || kind === "nullableReceiver") return Nearness.OutOfReach
  return kind === "mismatch" ? Nearness.WrongTypes : Nearness.WrongArguments
}

/** How near a miss is. */
export function nearness({ problems }: Attempt): Nearness {
  return Math.min(Nearness.OutOfReach, ...problems.map(nearnessOfProblem))
}

/** As for the compiler, only the nearest misses are spoken of. */
export function nearestOf(failures: readonly Attempt[]): Attempt[] {
  const best: Nearness = Math.max(Nearness.WrongArguments, ...failures.map(nearness))
  return failures.filter(failure => nearness(failure) === best)
}
