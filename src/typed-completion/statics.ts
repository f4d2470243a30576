// What follows the name of a class that is not imported yet. The member decides between namesakes: `Duration.ofSeconds`

import type { Element } from "../ast"
import { addImports, importablesNamed, qualifiedName } from "../edits"
import { classBehind, isClassifier, selectionOf } from "../semantics"
import { isCapitalized } from "../syntax/readers"
import { emptyAt } from "../util/ranges"
import { asUnimported } from "./imports"
import type { List } from "./list"
import { type Insertion, mayImport } from "./option"
import { addNamesOn, judgeReceiver } from "./receivers"

export function addStaticsOfUnimported(list: List, operand: Element): void {
  const { request } = list
  if (operand.kind !== "VariableName" || !isCapitalized(operand.name) || request.inBackticks) return
  if (selectionOf(operand).attempts.length) return

  for (const { holder, definitions } of importablesNamed(operand.name, operand)) {
    const named = definitions.find(isClassifier)
    const definition = named && classBehind(named)
    if (!definition) continue
    const write = (text: string): Insertion => {
      const path = `${holder}.${operand.name}`
      if (mayImport(request, path)) return { text, additions: addImports(operand.source, [path]) }
      return { text, additions: [{ ...emptyAt(operand.from), insert: `${qualifiedName(holder)}.` }] }
    }
    addNamesOn(list, { qualifier: { definition } }, found => {
      const treatment = judgeReceiver(list, found)
      return treatment && asUnimported(request, holder, found.definition, treatment, write)
    })
  }
}
