// The types in Kotlin's metadata, as source spells them.

import type { KotlinType, KotlinTypeParameter } from "../facts"
import { annotationsOf } from "./annotations"
import type { Classes } from "./classes"
import { angled, findAnnotation, identifier, typeParameterList, words } from "./spelling"

function isFunctionType({ name = "", arguments: parts }: KotlinType): boolean {
  return /^kotlin\/Function\d+$/.test(name) && parts.every(({ type, variance }) => type && variance === "INVARIANT")
}

/** The simple name under which an extension of the type is filed. What may be anything goes under `Any`. */
export function receiverName(type: KotlinType): string {
  return !type.name || isFunctionType(type) ? "Any" : type.name.replace(/.*[./]/, "")
}

/** Renders types as they are seen from one declaration. */
export class TypeScope {
  constructor(
    private readonly classes: Classes,
    private readonly packageName: string,
    private readonly parameters: readonly KotlinTypeParameter[] = [],
  ) {}

  with(parameters: readonly KotlinTypeParameter[]): TypeScope {
    return new TypeScope(this.classes, this.packageName, [...parameters, ...this.parameters])
  }

  readonly className = (name: string): string =>
    this.classes.renderName(
      name,
      this.packageName,
      this.parameters.map(parameter => parameter.name),
    )

  declare(parameters: readonly KotlinTypeParameter[]): ReturnType<typeof typeParameterList> {
    return typeParameterList(
      parameters.map(({ name, modifiers, bounds, annotations }) => ({
        name,
        marks: words(annotationsOf(annotations, this.className), ...modifiers),
        bounds: bounds.map(bound => this.type(bound)),
      })),
    )
  }

  type(type: KotlinType): string {
    if (type.isDefinite) return `${this.named(type)}&${this.className("kotlin/Any")}`
    if (!isFunctionType(type))
      return words(type.isFlexible && "@Platform", this.named(type) + (type.isNullable ? "?" : ""))
    return type.isNullable ? `(${this.functionType(type)})?` : this.functionType(type)
  }

  /** As it stands before a dot. */
  receiver(type: KotlinType): string {
    const needsParentheses = type.isDefinite || type.isFlexible || (isFunctionType(type) && !type.isNullable)
    return needsParentheses ? `(${this.type(type)})` : this.type(type)
  }

  private named({ name, parameter, arguments: parts, outer }: KotlinType): string {
    if (name === undefined) return identifier(this.parameters.find(({ id }) => id === parameter)?.name ?? "_")
    const written = parts.map(({ variance, type }) =>
      type ? words(variance !== "INVARIANT" && variance?.toLowerCase(), this.type(type)) : "*",
    )
    const path = outer ? `${this.named(outer)}.${identifier(name.replace(/.*\./, ""))}` : this.className(name)
    return path + angled(written)
  }

  private functionType({ arguments: parts, annotations, isSuspend }: KotlinType): string {
    const inputs = parts.flatMap(({ type }) => type ?? [])
    const [declared] = inputs.splice(-1)
    // The JVM's form of `suspend () -> R` is `(Continuation<R>) -> Any?`
    const result = (isSuspend && inputs.pop()?.arguments[0]?.type) || declared
    const contextCount = Number(findAnnotation(annotations, "kotlin/ContextFunctionTypeParams")?.values.count ?? 0)
    const context = inputs.splice(0, contextCount).map(type => this.type(type))
    const receiver = findAnnotation(annotations, "kotlin/ExtensionFunctionType") && inputs.shift()
    const parameters = inputs.map(type => {
      const name = findAnnotation(type.annotations, "kotlin/ParameterName")?.values.name
      return (name ? `${identifier(name)}:` : "") + this.type(type)
    })
    const arrow = `${receiver ? `${this.receiver(receiver)}.` : ""}(${parameters.join()})->${this.type(result)}`
    return words(isSuspend && "suspend", context.length > 0 && `context(${context.join()})`, arrow)
  }
}
