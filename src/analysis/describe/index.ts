import { isCompanion, siteElementOf } from "../../ast"
import type { Message } from "../../report/message"
import { chosenAt, type Definition, isClassifier, isJava, renderKnownType, type Signature } from "../../semantics"
import { renderDeclaration } from "../../ui/declaration"
import { deprecationMessage } from "../../ui/deprecation"
import { type Documentation, documentationOf } from "../../ui/kdoc/comments"
import type { Name } from "../names/occurrences"
import { typeOfOccurrence } from "../symbol"

import * as phrases from "../phrases"

export interface Description {
  readonly declaration: string
  /** Where it is declared, its type here if that differs, and whether it is deprecated. */
  readonly details: readonly Message[]
  readonly documentation: Documentation
}

function constructorCalled({ definition, element }: Name): Signature | undefined {
  const site = element && definition && isClassifier(definition) ? siteElementOf(element) : undefined
  return site?.is("CallExpression") ? chosenAt(site)?.signature : undefined
}

/** With the classes around it: `Map.Entry`. A library keeps Java's static members in a companion that Java lacks. */
function nameOfClass({ name, element, owner }: Definition): string {
  const outer = owner && name ? nameOfClass(owner) : ""
  if (isCompanion(element) && isJava(element)) return outer
  return outer ? `${outer}.${name}` : name
}

/** The notice on what a name means, or on the constructor that it calls. */
export function deprecationOf(name: Name): Message | undefined {
  const { definition } = name
  if (!definition || definition.isGenerated) return undefined
  const constructor = constructorCalled(name)?.element
  return deprecationMessage(definition.element) ?? (constructor && deprecationMessage(constructor))
}

/** What the hover says about a name, if there is anything to say. */
export function describe(name: Name): Description | undefined {
  const { definition } = name
  if (!definition || definition.kind === "import" || definition.kind === "label") return undefined
  const called = constructorCalled(name)
  const declaration = renderDeclaration(definition, called)

  const details: Message[] = []
  const type = renderKnownType(typeOfOccurrence(name))
  if (type && !declaration.endsWith(`: ${type}`)) details.push([phrases.TypeHere, type])
  const home = definition.owner ? nameOfClass(definition.owner) : definition.element.source.libraryPackage
  if (home) details.push([phrases.DeclaredIn, home])
  const deprecation = deprecationOf(name)
  if (deprecation) details.push(deprecation)
  return { declaration, details, documentation: documentationOf(definition) }
}
