// What a rename would change, whatever the new name.

import { destructuredName, hasAnnotation, isInExpect } from "../../ast"
import type { Message } from "../../report/message"
import {
  counterpartsOf,
  type Definition,
  functionIn,
  type Import,
  overriddenBy,
  selfType,
  type Source,
  sourcesMentioning,
} from "../../semantics"
import { type Name, namesWithin } from "../names/occurrences"
import { isSeenFromOtherFiles } from "../names/reach"
import { originOf } from "../names/uses"
import * as phrases from "../phrases"
import { familyOf } from "./family"
import { meaningsUsed, sharedImportOf } from "./imports"

export interface Subject {
  readonly name: Name
  readonly family: readonly Definition[]
  /** All names with the same text, in the files that can see the declaration. */
  readonly namesakes: readonly Name[]
  /** The namesakes that mean it, with its declarations. */
  readonly uses: readonly Name[]
  /** The imports among the uses that other overloads still need as they are. */
  readonly keptImports: readonly Import[]
}

/** The files that a rename may reach, by their names. */
interface ProjectAccess {
  has(name: string): boolean
  isReadOnly(name: string): boolean
}

export interface Refusal {
  readonly refusal: Message
}

/** Whether a function would start the program, if it were called `main`. */
export function canBeMain({ kind, owner, element }: Definition): boolean {
  return kind === "function" && (owner ? hasAnnotation(element, "JvmStatic") : !!element.parent?.is("Script"))
}

function hasFixedName(definition: Definition): boolean {
  const { element, name, nameElement } = definition
  return !nameElement || element.has("operator") || (name === "main" && canBeMain(definition))
}

/** Whether an `expect` or `actual` has a counterpart that is not at hand, or that is inherited or behind an alias. */
function lacksCounterpart(definition: Definition): boolean {
  const { element, owner } = definition
  const counterparts = counterpartsOf(definition)
  if (!isInExpect(element)) return element.has("actual") && !counterparts.some(other => isInExpect(other.element))
  return counterparts.length < Math.max(1, owner ? counterpartsOf(owner).length : 0)
}

function mustMatchUnseenDeclaration(definition: Definition): boolean {
  const { element, name, owner } = definition
  const mayBeOfFunctionType = name === "invoke" && !!owner && !!functionIn(selfType(owner))
  if (element.has("override") && (mayBeOfFunctionType || !overriddenBy(definition).length)) return true
  return lacksCounterpart(definition) || element.has("external")
}

/** In `(val a) = b` one word names both a variable and a property. */
function isShorthand({ element }: Name): boolean {
  return (
    !!element?.is("VariableDefinition") &&
    !!element.parent?.is("DestructuringEntry") &&
    destructuredName(element.parent) === element
  )
}

/** The names that are written as one of `texts`, in all the code that can see a family. */
export function namesWhereVisible(edited: Source, family: readonly Definition[], ...texts: string[]): Name[] {
  const isSeen = family.some(isSeenFromOtherFiles)
  const sources = isSeen ? texts.flatMap(word => sourcesMentioning(edited.program, word)) : [edited]
  return [...new Set(sources)].flatMap(source => namesWithin(source, source.root, texts))
}

function usesAmong(namesakes: readonly Name[], family: readonly Definition[]): Pick<Subject, "uses" | "keptImports"> {
  const isMember = (definition: Definition | undefined): boolean => !!definition && family.includes(definition)
  const uses: Name[] = []
  const keptImports: Import[] = []
  for (const name of namesakes) {
    const item = sharedImportOf(name)
    const meanings = item ? meaningsUsed(item) : [originOf(name)]
    if (!meanings.some(isMember)) continue
    uses.push(name)
    if (item && !meanings.every(isMember)) keptImports.push(item)
  }
  return { uses, keptImports }
}

export function prepareRename(name: Name, project?: ProjectAccess): Subject | Refusal {
  const { source, text } = name
  const refuse = (phrase: string, ...more: string[]): Refusal => ({ refusal: [phrase, text, ...more] })
  const isOurs = (other: Source): boolean =>
    other === source || (other.file?.name !== undefined && !!project?.has(other.file.name))
  const isElsewhere = ({ element, kind }: Definition): boolean => !isOurs(element.source) || kind === "import"

  const origin = originOf(name)
  if (!origin) return refuse(phrases.UnknownName)
  if (isElsewhere(origin)) return refuse(phrases.DeclaredElsewhere)
  // An override may name its parameters otherwise than its base does.
  const family = familyOf(origin).filter(each => each.kind !== "parameter" || !isElsewhere(each))
  if (family.some(each => isElsewhere(each) || mustMatchUnseenDeclaration(each)))
    return refuse(phrases.OverridesElsewhere)
  if (family.some(hasFixedName)) return refuse(phrases.FixedName)

  const namesakes = namesWhereVisible(source, family, text)
  const { uses, keptImports } = usesAmong(namesakes, family)
  const sources = [...new Set(uses.map(use => use.source))]
  if (!sources.every(isOurs)) return refuse(phrases.UsedElsewhere)
  const locked = sources.map(({ fileName }) => fileName).find(file => file !== undefined && project?.isReadOnly(file))
  if (locked !== undefined) return refuse(phrases.ReadOnlyFile, locked)
  if ((origin.kind === "property" ? namesakes : uses).some(isShorthand)) return refuse(phrases.FixedName)
  return { name, family, namesakes, uses, keptImports }
}
