// What is noted about a file, so that most questions need not open it.

import type { Text } from "@codemirror/state"
import type { Tree } from "@lezer/common"
import {
  classNameIn,
  declarationsIn,
  declaredMembersOf,
  declaredNameOf,
  deeper,
  type Element,
  receiverTypeOf,
  typeIn,
  typeParametersOf,
} from "../../ast"
import { namesHiddenIn } from "../model/damage"
import { soleSource } from "../model/program"
import { type Definition, definitionsOf } from "../names/definitions"
import { importsOf, packageOf } from "../names/imports"
import { plainInference } from "../types/plain"

export interface TopLevelName {
  readonly name: string
  /** Where its declaration starts. */
  readonly from: number
  /** For an extension, the name of the class that it extends. That is `Any` where the text does not tell. */
  readonly receiver?: string
  readonly isAlias: boolean
}

export interface Summary {
  readonly packageName: string
  readonly topLevel: readonly TopLevelName[]
  /** All that it declares by a written name, locals aside. */
  readonly names: readonly string[]
  /** The names whose declarations its syntax errors may hide. */
  readonly hidden: ReadonlySet<string> | undefined
}

function extendedBy({ element }: Definition): string {
  const written = receiverTypeOf(element)
  const name = classNameIn(written?.is("NullableType") ? typeIn(written) : written)
  if (!name?.is("TypeName")) return "Any"
  const isParameter = typeParametersOf(element).some(each => declaredNameOf(each)?.name === name.name)
  const isRenamed = importsOf(element.source).some(item => item.name === name.name && item.path.at(-1) !== name.name)
  return isParameter || isRenamed ? "Any" : name.name
}

function addNames(declaration: Element, names: Set<string>): void {
  for (const { name, nameElement } of definitionsOf(declaration)) if (nameElement) names.add(name)
  for (const member of declaredMembersOf(declaration)) deeper(undefined, () => addNames(member, names))
}

/** Summarizes a file. It yields after each declaration, so that the caller can pause. */
export function* summarize(doc: Text, tree: Tree): Generator<void, Summary> {
  const source = soleSource({ inference: plainInference }, doc, tree.topNode)
  const topLevel: TopLevelName[] = []
  const names = new Set<string>()
  for (const declaration of declarationsIn(source.root)) {
    for (const definition of definitionsOf(declaration)) {
      const receiver = definition.isExtension ? extendedBy(definition) : undefined
      const { name, kind } = definition
      topLevel.push({ name, from: declaration.from, receiver, isAlias: kind === "typeAlias" })
    }
    addNames(declaration, names)
    yield
  }
  return { packageName: packageOf(source), topLevel, names: [...names], hidden: namesHiddenIn(source.root) }
}
