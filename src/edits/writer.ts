// Writes classes and types so that they mean the right thing at a place, and keeps the imports that this takes.

import { type Element, typeParametersOf } from "../ast"
import type { Change, Fix } from "../report/finding"
import {
  classBehind,
  type Definition,
  findClassifier,
  type FunctionType,
  importedBy,
  importsOf,
  isNothing,
  mentions,
  packageOf,
  renderKnownType,
  renderType,
  settle,
  type Type,
} from "../semantics"
import { listed } from "../util/lists"
import { addImports, needsImport } from "./imports"
import { definitionsNamed, identifier, qualifiedName } from "./names"

function isNotDenotable(type: Type): boolean {
  return type.kind === "intersection" || isNothing(type) || (type.kind === "class" && !type.definition.name)
}

/** Whether a type is known, and a declaration can be given it. */
export const isWritable = (type: Type): boolean => !mentions(type, isNotDenotable) && !!renderKnownType(settle(type))

/** Whether a part of a type comes from Java, so that Kotlin does not know if it may be null: `String!` */
export const hasPlatformType = (type: Type): boolean => mentions(type, part => part.platform)

/** One writer serves one edit. */
export class Writer {
  /** The full names to import, by the simple names that have been written for them. */
  private readonly imported = new Map<string, string>()

  /** If `mayImport` is false, a class that is not in scope is written with its package. */
  constructor(
    private readonly place: Element,
    private readonly mayImport = true,
  ) {}

  /** The changes that add the imports for all that has been written. */
  get imports(): Change[] {
    return addImports(this.place.source, this.imported.values())
  }

  /** Adds the imports to a fix that inserts what has been written. */
  withImports(fix: Fix): Fix {
    return { ...fix, changes: [...this.imports, ...fix.changes] }
  }

  /** The shortest name of a class, an object or an enum entry: `Color.RED` */
  path(definition: Definition): string {
    const imports = importsOf(this.place.source)
    const name = imports.find(item => item.name && importedBy(item).includes(definition))?.name ?? definition.name
    const meant = definition.kind === "enumEntry" ? definitionsNamed(name, this.place)[0] : this.classifierNamed(name)
    if (meant && classBehind(meant) === definition) return identifier(name)
    const { owner } = definition
    const outer = owner?.element.kind === "CompanionBlock" ? owner.owner : owner
    return outer?.name ? `${this.path(outer)}.${identifier(definition.name)}` : this.topLevel(definition, !!meant)
  }

  /** A class with the arguments of its `classParameters`, of which an outer class takes its own: `A<T>.Inner<U>` */
  applied(definition: Definition, args: readonly string[]): string {
    const { owner, element, name } = definition
    const count = typeParametersOf(element).length
    const hasOuterArguments = owner && args.length > count
    const path = hasOuterArguments
      ? `${this.applied(owner, args.slice(count))}.${identifier(name)}`
      : this.path(definition)
    return path + listed("<", args.slice(0, count), ">")
  }

  /** A part that is not known is written as `…` */
  type(type: Type): string {
    if (type.kind === "function" && !type.reflected) {
      const text = this.functionType(type)
      return type.nullable ? `(${text})?` : text
    }
    if (type.kind !== "class" || !type.definition.name) return renderType(type)
    const args = type.args.map(each => this.typeArgument(each))
    return this.applied(type.definition, args) + (type.nullable ? "?" : "")
  }

  /** A type and its dot, before an extension's name or a function type's parameters: `(() -> Unit).` */
  receiver(type: Type): string {
    const needsParentheses = (type.kind === "function" && !type.nullable) || type.definite
    return needsParentheses ? `(${this.type(type)}).` : `${this.type(type)}.`
  }

  private typeArgument(type: Type): string {
    if (type.variance === "*") return "*"
    return type.variance ? `${type.variance} ${this.type(type)}` : this.type(type)
  }

  private functionType({ parameters, result, hasReceiver, suspend }: FunctionType): string {
    const receiver = hasReceiver ? this.receiver(parameters[0]) : ""
    const inputs = parameters.slice(hasReceiver ? 1 : 0).map(each => this.type(each))
    return `${suspend ? "suspend " : ""}${receiver}(${inputs.join(", ")}) -> ${this.type(result)}`
  }

  /** The name is looked up at the end of the place, so that a class sees its own nested classes. */
  private classifierNamed(name: string): Definition | undefined {
    return findClassifier(this.place, name, this.place.to - 1)
  }

  private topLevel({ name, element }: Definition, isShadowed: boolean): string {
    const packageName = packageOf(element.source)
    const isLocal = element.parent?.kind !== "Script"
    if (isLocal || !packageName || !(isShadowed || needsImport(this.place.source, packageName, name)))
      return identifier(name)
    const path = `${packageName}.${name}`
    const isTaken = isShadowed || (this.imported.get(name) ?? path) !== path
    if (isTaken || !this.mayImport) return qualifiedName(path)
    this.imported.set(name, path)
    return identifier(name)
  }
}
