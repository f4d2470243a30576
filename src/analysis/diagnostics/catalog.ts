// All kinds of diagnostic, gathered from their families.

import { append } from "../../util/lists"
import { callKinds } from "./calls"
import { declarationKinds } from "./declarations"
import { excusePhrases } from "./degree"
import { fixPhrases } from "./fixes"
import { flowKinds } from "./flow"
import type { Kind, Rule, RuleTable } from "./kind"
import { lambdaKinds } from "./lambdas"
import { nameKinds } from "./names"
import { typeKinds } from "./types"
import { valueKinds } from "./values"
import { warningKinds } from "./warnings"

/** Of two mistakes in one place, that of the earlier kind is shown. */
const kinds = [
  ...declarationKinds,
  ...flowKinds,
  ...typeKinds,
  ...lambdaKinds,
  ...nameKinds,
  ...callKinds,
  ...valueKinds,
  ...warningKinds,
]

/** The kind of mistake that a diagnostic of the analysis is about. docs/diagnostics.md describes them. */
export type AnalysisDiagnosticCode = (typeof kinds)[number]["code"]

export const codes: readonly AnalysisDiagnosticCode[] = [...new Set(kinds.map(({ code }) => code))]

const phraseTables = [excusePhrases, ...fixPhrases, ...kinds.map(({ phrases }) => phrases)]

export const diagnosticPhrases: readonly string[] = [...new Set(phraseTables.flatMap(table => Object.values(table)))]

function byNode(tablesOf: (kind: Kind) => (RuleTable | undefined)[]): ReadonlyMap<string, readonly Rule[]> {
  const rules = new Map<string, Rule[]>()
  for (const table of kinds.flatMap(tablesOf)) {
    for (const [node, entry] of Object.entries(table ?? {})) {
      for (const rule of [entry].flat()) append(rules, node, rule)
    }
  }
  return rules
}

export const allRules = byNode(({ rules, structureRules }) => [rules, structureRules])

/** Those for a file that has a syntax error. */
export const robustRules = byNode(({ rules }) => [rules])
