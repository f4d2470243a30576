// The cases that a `when` leaves out.

import { memo, whenBodyOf } from "../../ast"
import { mayGuess } from "../unsure"
import { type Case, casesLeftBy, examinedBy, typeOfExamined } from "./cases"
import { trackerFor } from "./tracker"
import { valueOf } from "./values"

/** The cases that a `when` without `else` still has to cover. Undefined if they are not known. */
export const missingCases = memo<Case[] | undefined>(undefined, when => {
  const left = casesLeftBy(when)
  const subject = examinedBy(when)
  const body = whenBodyOf(when)
  if (!left?.length || left.includes("else") || !subject || !body || mayGuess(when)) return left
  const value = valueOf(subject)
  if (!value || value.unstable) return left
  // The compiler does not ask for a case that earlier code has ruled out: if (a == RED) return
  const tracker = trackerFor(value, when, { cases: left, type: typeOfExamined(subject) })
  const { ruledOut = [], isDoubtful } = tracker.factsBefore(body)
  return isDoubtful ? undefined : left.filter(wanted => !ruledOut.includes(wanted))
})
