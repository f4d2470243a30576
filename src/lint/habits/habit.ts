import type { Range } from "../../syntax/readers"
import type { LintFinding } from "../codes"

export interface SuspectLine {
  readonly from: number
  readonly text: string
  /** The text with its strings and comments blanked out. */
  readonly code: string
}

export type Habit = (line: SuspectLine) => LintFinding | undefined

/** Where a group of a match on `line.code` stands in the document. The pattern needs the flag `d`. */
export function groupRange(line: SuspectLine, match: RegExpExecArray, group: number): Range {
  const [from, to] = match.indices![group]!
  return { from: line.from + from, to: line.from + to }
}
