import type { EditorState } from "@codemirror/state"
import { chosenAt } from "../../semantics/calls/resolution"
import { isClassifier } from "../../semantics/names/definitions"
import { siteElementOf } from "../../semantics/references"
import { render } from "../../semantics/types/render"
import type { Name } from "../names/occurrences"
import * as phrases from "../phrases"
import { typeOfOccurrence } from "../symbol"
import { spellDeclaration } from "./declaration"
import { documentationOf } from "./kdoc"

export interface Description {
  readonly declaration: string
  /** Where it is declared, and its type here if that differs. */
  readonly details: readonly string[]
  readonly documentation: string
}

/** What the hover says about a name, if there is anything to say. */
export function describe(state: EditorState, name: Name): Description | undefined {
  const { definition, element } = name
  if (!definition || definition.kind === "import" || definition.kind === "label") return undefined
  const site = element && isClassifier(definition) ? siteElementOf(element) : undefined
  const called = site?.is("CallExpression") ? chosenAt(site)?.signature : undefined
  const declaration = spellDeclaration(definition, called)

  const details: string[] = []
  const type = render(typeOfOccurrence(name))
  if (type && !declaration.endsWith(`: ${type}`)) details.push(state.phrase(phrases.TypeHere, type))
  const home = definition.owner?.name ?? definition.element.source.libraryPackage
  if (home) details.push(state.phrase(phrases.DeclaredIn, home))
  return { declaration, details, documentation: documentationOf(definition) }
}
