// The names that are visible at a position, and the types that they have.

import type { Text } from "@codemirror/state"
import type { SyntaxNode } from "@lezer/common"
import { closest, codeChildBefore } from "../../syntax/navigation"
import { hasModifier } from "../../syntax/readers"
import {
  type ClassShape,
  declared,
  type Definition,
  definitionsIn,
  parametersOf,
  receiverOf,
  shapeOf,
} from "./definitions"
import type { Place } from "./place"
import { type TypeHint, typeHint } from "./type-hints"

/** Gives the type of a name that the file does not define: a top-level one, or a member of `receiver`. */
export type TypeLookup = (name: string, called: boolean, receiver?: string) => string | undefined

/** What stands before a dot: a value, or the name of a class. */
export interface Receiver {
  /** The simple name of the value's type. */
  readonly type?: string
  /** The members that this file gives it. */
  readonly members: readonly Definition[]
}

const MaxLookups = 64

const isClassLike = ({ name }: SyntaxNode): boolean =>
  /^(Class|Interface|Enum|Object)Declaration$|^ObjectExpression$/.test(name)

export class Scope {
  /** Innermost first. A name hides the same name further out; overloads stay side by side. */
  readonly definitions: Definition[] = []
  /** The names of the types whose members need no dot here, innermost first. */
  readonly implicitTypes: string[] = []
  private readonly byName = new Map<string, Definition>()
  /** The receiver of the innermost extension, unless a class lies closer. */
  private extended: string | null | undefined
  private lookups = 0

  constructor(
    private readonly doc: Text,
    private readonly place: Place,
  ) {
    const levels: (readonly Definition[] | string)[] = []
    let inMethod = false,
      inNestedClass = false
    for (let node: SyntaxNode | null = place.node; node; node = node.type.isTop ? null : node.parent) {
      if (isClassLike(node)) {
        const shape = shapeOf(doc, node)
        if (this.extended === undefined) this.extended = null
        if (!inNestedClass) {
          if (!inMethod) levels.push(parametersOf(doc, node.getChild("PrimaryConstructor")))
          levels.push(shape.members, ...shape.supertypes)
        }
        levels.push(shape.statics)
        inNestedClass ||= /Body$/.test(node.parent!.name) && !hasModifier(doc, node, "inner")
        inMethod = false
      }
      levels.push(this.ownDefinitions(node))
      const receiver = /^(Function|Property)Declaration$|^AnonymousFunction$/.test(node.name) && receiverOf(doc, node)
      if (receiver) {
        levels.push(receiver)
        if (this.extended === undefined) this.extended = receiver
      }
      inMethod ||=
        /^(FunctionDeclaration|Accessor|SecondaryConstructor)$/.test(node.name) &&
        !/^(Block|LambdaExpression)$/.test(node.parent!.name)
    }

    // Types are looked up among all that is declared, so only now can their members be filled in.
    for (const level of levels) if (typeof level !== "string") this.index(level)
    const seen = new Set<string>()
    for (const level of levels) {
      if (typeof level === "string") this.implicitTypes.push(level)
      const visible = (typeof level === "string" ? this.membersOf(level) : level).filter(
        ({ label }) => !seen.has(label),
      )
      for (const definition of visible) {
        seen.add(definition.label)
        this.definitions.push(definition)
      }
    }
  }

  has(name: string): boolean {
    return this.byName.has(name)
  }

  /** The supertypes of a class in this file. */
  supertypesOf(type: string): readonly string[] | undefined {
    return this.byName.get(type)?.shape?.supertypes
  }

  /** What stands before the dot at the place, if the text makes its type plain. */
  receiver(lookUp?: TypeLookup): Receiver | undefined {
    const dot = this.place.previous!,
      expression = codeChildBefore(dot.parent!, dot.from)
    return this.resolve(expression ? typeHint(this.doc, expression) : { name: "this", called: false }, lookUp)
  }

  /** The names that a node itself brings into scope. */
  private ownDefinitions(node: SyntaxNode): Definition[] {
    const { doc } = this,
      pos = this.place.from
    const passed = (name: string): SyntaxNode | null => {
      const child = node.getChild(name)
      return child && child.to <= pos ? child : null
    }
    const typeParameters = (): Definition[] => {
      const list = node.getChild("TypeParameters")
      return list ? definitionsIn(doc, list) : []
    }
    switch (node.name) {
      case "Script":
        return definitionsIn(doc, node)
      case "Block":
        return definitionsIn(doc, node, pos)
      case "LambdaExpression": {
        const hasArrow = /^(LambdaParameters|->)$/.test(node.firstChild!.nextSibling?.name ?? "")
        return definitionsIn(doc, node, pos).concat(
          hasArrow ? parametersOf(doc, node) : { label: "it", type: "variable", boost: 1 },
        )
      }
      case "ForStatement": {
        const clause = passed("ForClause")
        return clause?.lastChild!.name === ")" ? declared(doc, clause) : []
      }
      case "DoWhileStatement": {
        const body = passed("Block")
        return body ? definitionsIn(doc, body) : []
      }
      case "WhenExpression": {
        const subject = passed("WhenSubject")
        return subject ? definitionsIn(doc, subject) : []
      }
      case "Accessor":
        return [...parametersOf(doc, node), { label: "field", type: "variable" }]
      case "FunctionDeclaration":
      case "AnonymousFunction":
      case "SecondaryConstructor":
      case "CatchClause":
      case "PropertyDeclaration": {
        const context = node.getChild("ContextParameters")
        // A local function is not yet among the statements before the position, but may call itself.
        const itself = /^(Block|LambdaExpression)$/.test(node.parent!.name) ? declared(doc, node) : []
        return [
          ...parametersOf(doc, node),
          ...typeParameters(),
          ...(context ? definitionsIn(doc, context) : []),
          ...itself,
        ]
      }
      default:
        return isClassLike(node) || node.name === "TypeAliasDeclaration" ? typeParameters() : []
    }
  }

  private index(definitions: readonly Definition[]): void {
    for (const definition of definitions)
      if (!this.byName.has(definition.label)) this.byName.set(definition.label, definition)
  }

  /** The members of a class in this file, with those that it inherits from others here. */
  private membersOf(type: string, visited = new Set<ClassShape>()): readonly Definition[] {
    const shape = this.byName.get(type)?.shape
    if (!shape || visited.has(shape)) return []
    visited.add(shape)
    return this.withInherited(shape, visited)
  }

  private withInherited({ members, supertypes }: ClassShape, visited = new Set<ClassShape>()): readonly Definition[] {
    if (!supertypes.length) return members
    const own = new Set(members.map(({ label }) => label))
    return members.concat(
      supertypes.flatMap(name => this.membersOf(name, visited)).filter(({ label }) => !own.has(label)),
    )
  }

  private resolve(hint: TypeHint | undefined, lookUp?: TypeLookup): Receiver | undefined {
    if (!hint || ++this.lookups > MaxLookups) return undefined
    if (typeof hint === "string") {
      return {
        type: hint,
        members: [...this.membersOf(hint), ...this.definitions.filter(({ receiver }) => receiver === hint)],
      }
    }
    if (hint.name === "this") {
      if (this.extended) return this.resolve(this.extended)
      const owner = closest(this.place.node, isClassLike)
      return owner ? { members: this.withInherited(shapeOf(this.doc, owner)) } : undefined
    }

    const receiver = this.resolve(hint.receiver, lookUp)
    if (hint.receiver && !receiver) return undefined
    const found = receiver ? receiver.members.find(({ label }) => label === hint.name) : this.byName.get(hint.name)
    if (found?.shape) return hint.called ? this.resolve(found.label) : { members: found.shape.statics }
    if (found) return this.resolve(found.hint, lookUp)
    return receiver && !receiver.type ? undefined : this.resolve(lookUp?.(hint.name, hint.called, receiver?.type))
  }
}
