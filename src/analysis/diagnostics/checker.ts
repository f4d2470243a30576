import type { Checker } from "../../edits"
import { checkSyntax } from "../../lint/check"
import type { Finding } from "../../report/finding"
import { fullEngine } from "../../semantics"
import { findSemanticMistakes } from "./check"

/**
 * The check for a trial of an edit. It counts the errors, and the warnings of the kind that the edit is to mend.
 * No edit should count on what another file may declare, so the program is taken to be whole.
 */
export function checkerFor(mistake?: Finding): Checker {
  const mode = { inference: fullEngine.inference, certainOnly: true, isWhole: true }
  const counts = ({ severity, code }: Finding): boolean => severity === "error" || code === mistake?.code
  return {
    mode,
    errorsIn: (snapshot, ranges) =>
      [...checkSyntax(snapshot, ranges), ...findSemanticMistakes(snapshot, ranges, mode)].filter(counts),
  }
}
