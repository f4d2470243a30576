// A definition is the identity of a name: two uses mean the same thing if they resolve to the same object.

import {
  byElementKind,
  cached,
  declarationOf,
  declaredNameOf,
  declaresProperty,
  destructuringEntriesOf,
  destructuringOf,
  type Element,
  hasVar,
  type Holder,
  isClassLike,
  isCompanion,
  isMemberList,
  receiverTypeOf,
  valOrVarOf,
} from "../../ast"

export type DefinitionKind =
  | "class"
  | "interface"
  | "enum"
  | "object"
  | "typeAlias"
  | "typeParameter"
  | "function"
  | "property"
  | "variable"
  | "parameter"
  | "enumEntry"
  | "label"
  /** What an import brings in from a file or library that is not at hand. */
  | "import"

export interface Definition extends Holder {
  readonly name: string
  readonly kind: DefinitionKind
  /** The declaration. For a name that is not written, what gives rise to it: the lambda of an `it`. */
  readonly element: Element
  /** The declared name, if it is written. */
  readonly nameElement?: Element
  /** The class that this is a member of. */
  readonly owner?: Definition
  /** Whether the compiler supplies it: `it`, `field`, a data class's `copy`, an enum's `entries`. */
  readonly isGenerated?: boolean
  /** Whether it is a function or a property with a receiver. */
  readonly isExtension: boolean
  /** For a property that stands for Java's methods. Its `element` is then the getter's. */
  readonly accessors?: { readonly getter: Definition; readonly setter?: Definition }
}

const kindDeclaredBy = byElementKind<DefinitionKind>({
  ClassDeclaration: "class",
  InterfaceDeclaration: "interface",
  EnumDeclaration: "enum",
  ObjectDeclaration: "object",
  ObjectExpression: "object",
  CompanionBlock: "object",
  TypeAliasDeclaration: "typeAlias",
  TypeParameter: "typeParameter",
  FunctionDeclaration: "function",
  AnonymousFunction: "function",
  SecondaryConstructor: "function",
  PropertyDeclaration: "property",
  Parameter: "parameter",
  EnumEntry: "enumEntry",
})

/** Makes a definition, with the defaults for what `rest` leaves out. */
export function define(name: string, kind: DefinitionKind, element: Element, rest: Partial<Definition>): Definition {
  const { nameElement, owner, isGenerated = false, isExtension = false, accessors } = rest
  return { name, kind, element, nameElement, owner, isGenerated, isExtension, accessors, answers: undefined }
}

/** What a declaration, a parameter or another binding defines. */
export const definitionOf = cached((element: Element): Definition => {
  const nameElement = declaredNameOf(element)
  const name = nameElement?.name ?? (isCompanion(element) ? "Companion" : "")
  const isProperty = declaresProperty(element)
  const kind = isProperty ? "property" : (kindDeclaredBy(element) ?? "variable")
  const holder = isProperty || isMemberList(element.parent) ? element.parent?.closest(isClassLike) : undefined
  const owner = holder && definitionOf(holder)
  const isExtension = (kind === "function" || kind === "property") && !!receiverTypeOf(element)
  return define(name, kind, element, { nameElement, owner, isExtension })
})

function isNamed({ name, nameElement }: Definition): boolean {
  return !!name && (name !== "_" || nameElement?.text !== "_")
}

/** The named things that a binding defines: several, if it destructures. */
export function definitionsOf(element: Element): Definition[] {
  const destructuring = destructuringOf(element)
  const parts = destructuring ? destructuringEntriesOf(destructuring) : [element]
  return parts.map(definitionOf).filter(isNamed)
}

export function generated(name: string, kind: DefinitionKind, element: Element, owner?: Definition): Definition {
  return define(name, kind, element, { owner, isGenerated: true })
}

/** A copy of a definition under another name, such as an import's alias. */
export function renamed(definition: Definition, name: string): Definition {
  return define(name, definition.kind, definition.element, { ...definition, nameElement: undefined })
}

/** Those of a name, or all. */
export function named(definitions: readonly Definition[], name: string | undefined): Definition[] {
  return definitions.filter(definition => name === undefined || definition.name === name)
}

export const itOf = cached((lambda: Element) => generated("it", "parameter", lambda))

export const fieldOf = cached((property: Element) => generated("field", "variable", property))

export function isClass({ kind }: Definition): boolean {
  return kind === "class" || kind === "interface" || kind === "enum" || kind === "object"
}

export function isClassifier(definition: Definition): boolean {
  return isClass(definition) || definition.kind === "typeAlias" || definition.kind === "typeParameter"
}

export function isValue({ kind }: Definition): boolean {
  return kind === "property" || kind === "variable" || kind === "parameter" || kind === "enumEntry"
}

/** Whether a variable or a property is a `var`. */
export function isVar({ element, accessors, isGenerated }: Definition): boolean {
  if (accessors || isGenerated) return !!accessors?.setter
  return hasVar(valOrVarOf(element) ? element : declarationOf(element))
}

export function isFromLibrary({ element }: Definition): boolean {
  return element.source.libraryPackage !== undefined
}
