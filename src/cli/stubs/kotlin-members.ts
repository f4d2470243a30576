// Writes the functions, properties and aliases of a Kotlin class or file without their bodies.

import type { Declaration } from "../../library-file/format"
import type {
  Annotation,
  ClassFile,
  KotlinAlias,
  KotlinCallable,
  KotlinFunction,
  KotlinMember,
  KotlinMembers,
  KotlinParameter,
  KotlinProperty,
} from "../facts"
import { annotationsOf, isHidden } from "./annotations"
import { type Classes, isVisibleInKotlin, kotlinClassOf } from "./classes"
import { contractOf } from "./contracts"
import { receiverName, type TypeScope } from "./kotlin-types"
import { identifier, withDefault, words } from "./spelling"

/** `keyword` makes it a property as well. */
export function parameterText(parameter: KotlinParameter, scope: TypeScope, keyword?: string): string {
  const { modifiers, name, type, hasDefault } = parameter
  return withDefault(words(...modifiers, keyword, `${identifier(name)}:${scope.type(type)}`), hasDefault)
}

export function parameterList(parameters: readonly KotlinParameter[], scope: TypeScope): string {
  return `(${parameters.map(parameter => parameterText(parameter, scope)).join()})`
}

/** A setter that cannot be reached is left out. */
export function propertyKeyword({ setter }: KotlinProperty): string {
  return isVisibleInKotlin({ visibility: setter }) ? "var" : "val"
}

export class KotlinMemberWriter {
  private readonly annotations: ReadonlyMap<string, readonly Annotation[]>

  constructor(
    classes: Classes,
    private readonly file: ClassFile,
    private readonly scope: TypeScope,
  ) {
    // An interface may keep the annotations of its properties in a class of its own.
    const methods = [file, classes.find(`${file.name}$DefaultImpls`)].flatMap(holder => holder?.methods ?? [])
    this.annotations = new Map(methods.map(({ name, descriptor, annotations }) => [name + descriptor, annotations]))
  }

  isUsable(member: KotlinMember): boolean {
    return isVisibleInKotlin(member) && !isHidden(this.annotationsOn(member))
  }

  marks(member: KotlinMember): string {
    const annotations = annotationsOf(this.annotationsOn(member), this.scope.className)
    return words(annotations, member.visibility === "PROTECTED" && "protected")
  }

  writeAll({ functions, properties, aliases }: KotlinMembers): Declaration[] {
    // One that is hidden can still be overridden, or be what implements an abstract member.
    const isKept = (member: KotlinCallable): boolean =>
      this.isUsable(member) || (isVisibleInKotlin(member) && member.modality !== "FINAL")
    const declare = ({ name, receiver }: KotlinCallable, text: string): Declaration =>
      receiver ? [name, text, receiverName(receiver)] : [name, text]
    return [
      ...properties.filter(isKept).map(each => declare(each, this.property(each))),
      ...functions.filter(each => isKept(each) && !each.isSynthesized).map(each => declare(each, this.function(each))),
      ...aliases
        .filter(alias => isVisibleInKotlin(alias) && !isHidden(alias.annotations))
        .map((alias): Declaration => [alias.name, this.alias(alias)]),
    ]
  }

  private annotationsOn({ annotated = "" }: KotlinMember): readonly Annotation[] {
    return this.annotations.get(annotated) ?? []
  }

  /** In an interface, `open` says that a member has a body. */
  private modality({ modality }: KotlinCallable): string | false {
    const isImplied = modality === (kotlinClassOf(this.file)?.kind === "INTERFACE" ? "ABSTRACT" : "FINAL")
    return !isImplied && modality.toLowerCase()
  }

  /** `rest` gives what stands between the name and a `where` clause. */
  private callable(member: KotlinCallable, keyword: string, rest: (scope: TypeScope) => string): string {
    const scope = this.scope.with(member.typeParameters)
    const { list, where } = scope.declare(member.typeParameters)
    const context = member.context.length > 0 && `context${parameterList(member.context, scope)}`
    const receiver = member.receiver ? `${scope.receiver(member.receiver)}.` : ""
    const signature = receiver + identifier(member.name) + rest(scope) + where
    return words(context, this.marks(member), this.modality(member), ...member.modifiers, keyword + list, signature)
  }

  private property(property: KotlinProperty): string {
    return this.callable(property, propertyKeyword(property), scope => `:${scope.type(property.type)}`)
  }

  private function(declared: KotlinFunction): string {
    const { parameters, type } = declared
    const givesUnit = type.name === "kotlin/Unit" && !type.isNullable
    return this.callable(declared, "fun", scope => {
      return parameterList(parameters, scope) + (givesUnit ? "" : `:${scope.type(type)}`) + contractOf(declared, scope)
    })
  }

  private alias({ name, typeParameters, type, annotations }: KotlinAlias): string {
    const scope = this.scope.with(typeParameters)
    const head = identifier(name) + scope.declare(typeParameters).list
    return words(annotationsOf(annotations, scope.className), "typealias", head, "=", scope.type(type))
  }
}
