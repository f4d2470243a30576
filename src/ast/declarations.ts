// Files, variables and properties, and what all declarations share.

import { type Element, type MaybeElement, ofKind, type Part, type Parts, type Test } from "./element"

/** The declarations directly in a file, a class body or a block. */
export const declarationsIn: Parts = list => list?.all("Declaration") ?? []

export const isStatementList = /* @__PURE__ */ ofKind("Block", "LambdaExpression")

/** The statements and declarations directly in a file, a block or a lambda. */
export const statementsOf: Parts = list =>
  list?.children.filter(part => part.is("Statement") || part.is("Declaration")) ?? []

export const firstStatementOf: Part = list => list?.child("Statement")
export const hasStatement: Test = list => !!firstStatementOf(list)

/** The names between the dots of an `import` or a `package` line. */
export const pathSegmentsOf: Parts = header => header?.all("PackagePath") ?? []
export const isStarImport: Test = header => !!header?.child("Star")
/** The `B` in `import a.A as B`. */
export const importAliasOf: Part = header => declaredNameOf(header?.child("ImportAlias"))

/** The name that a variable, a parameter, a function, a class, a type alias or a type parameter declares. */
export const declaredNameOf: Part = declaration =>
  declaration?.children.find(({ kind }) => kind === "VariableDefinition" || kind === "TypeDefinition")

type Keyword = "val" | "var" | "fun" | "class" | "interface" | "object" | "enum" | "constructor" | "init"
type OtherToken = "get" | "set" | "by" | "in" | "out" | "is" | "else" | "this" | "super"
type Punctuation = "(" | ")" | "[" | "]" | "," | "." | "?." | ":" | "->" | "?" | "Equals"

/** A keyword or a punctuation mark of a construct, for a place to mark or to edit. */
export function tokenOf(element: MaybeElement, token: Keyword | OtherToken | Punctuation): Element | undefined {
  return element?.child(token)
}

/** The keyword that a jump, a guard, a test in a `when`, an `if`, a `when` or a type projection starts with. */
export const leadingKeywordOf = (element: Element): Element => element.children[0]

export const commasOf: Parts = list => list?.all(",") ?? []

export const isVariable = /* @__PURE__ */ ofKind("PropertyDeclaration", "VariableDeclaration")
export const hasVal: Test = declaration => !!declaration?.child("val")
export const hasVar: Test = declaration => !!declaration?.child("var")
export const valOrVarOf: Part = declaration => declaration?.child("val") ?? declaration?.child("var")

/** The type before the name of an extension, or before the parameters of a function type. */
export const receiverTypeOf: Part = declaration => declaration?.child(".") && declaration.child("Type")
/** The type after the colon. */
export const annotatedType: Part = declaration => declaration?.child("Type", ":")

/** The expression after `=`: an initializer, a default value or an expression body. */
export const initializerOf: Part = declaration => declaration?.child("Expression", "Equals")
/** Whether the `=` is written, even if nothing follows it yet. */
export const hasInitializer: Test = declaration => !!declaration?.child("Equals")
/** The `by lazy { }` of a property. */
export const delegateOf: Part = property => property?.child("Delegate")
export const backingFieldOf: Part = property => property?.child("BackingField")

export const accessorsOf: Parts = property => property?.all("Accessor") ?? []
export const isGetter: Test = accessor => !!accessor?.child("get")
export const isSetter: Test = accessor => !!accessor?.child("set")

export function accessorOf(property: MaybeElement, kind: "get" | "set"): Element | undefined {
  return accessorsOf(property).find(accessor => accessor.child(kind))
}

/** The `(a, b)` of a variable, a lambda's parameter or a `for` clause. */
export const destructuringOf: Part = binding => binding?.child("Destructuring")
export const destructuringEntriesOf: Parts = destructuring => destructuring?.all("DestructuringEntry") ?? []

/** For an entry of `var (a, b) = c` the whole declaration, and for any other binding the binding itself. */
export function declarationOf(binding: Element): Element {
  return (binding.kind === "DestructuringEntry" && binding.parent?.parent) || binding
}

/** The name of the property that an entry is taken from, if it goes by name: `(val a, val b = name)` */
export function destructuredName(entry: Element): Element | undefined {
  const property = entry.child("PropertyName")
  const isByName = tokenOf(entry.parent, "(") && (valOrVarOf(entry) ?? property)
  return isByName ? (property ?? declaredNameOf(entry)) : undefined
}
