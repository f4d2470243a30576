// The compiler plugins that change what code means. The build that turns them on is not at hand, so each goes by the
// annotation that it reads.

import {
  annotationNamesOf,
  annotationsOf,
  cached,
  descendants,
  type Element,
  hasAnnotation,
  hasArrow,
  isCompanion,
  parametersOf,
  unwrap,
} from "../../ast"
import { type Definition, isFromLibrary, isVar } from "../names/definitions"
import { packageOf } from "../names/imports"
import { resolve } from "../recursion"
import { hierarchyOf } from "../types/hierarchy"
import { type FunctionType, selfType } from "../types/type"
import { classBehind } from "../types/written"

interface Plugin {
  readonly annotation: string
  /** The classes that are known to have the annotation, since a library's file may not show it. */
  readonly classes?: readonly string[]
  /** Where it applies besides the annotated class. */
  readonly reaches?: "subclasses" | "companion"
  /** The members that it adds. */
  readonly members?: readonly string[]
}

const plugins = {
  parcelize: { annotation: "Parcelize", reaches: "subclasses", members: ["describeContents", "writeToParcel"] },
  /** It adds a companion too, where there is none: `A.serializer()` */
  serializable: { annotation: "Serializable", reaches: "companion", members: ["serializer", "generatedSerializer"] },
  /** `@Serializer(forClass = A::class) object B` has `KSerializer<A>` as a supertype, and implements it. */
  serializer: { annotation: "Serializer" },
  /** Gradle's `title = "Tea"` on a `val` means `title.assign("Tea")`. */
  assignment: {
    annotation: "SupportsKotlinAssignmentOverloading",
    reaches: "subclasses",
    classes: [
      "org.gradle.api.provider.Property",
      "org.gradle.api.provider.HasMultipleValues",
      "org.gradle.api.provider.MapProperty",
      "org.gradle.api.file.ConfigurableFileCollection",
    ],
  },
  /** A lambda for such an interface takes its first parameter as `this`. */
  samWithReceiver: { annotation: "HasImplicitReceiver", classes: ["org.gradle.api.Action"] },
} satisfies Record<string, Plugin>

function writtenAnnotationsOf(declaration: Element): Element[] {
  return annotationsOf(declaration).flatMap(annotationNamesOf)
}

/** The names of a class's annotations, with aliases expanded. `@MetaSerializable` makes one a `@Serializable`. */
const annotationNamesOn = cached(({ element }: Definition): string[] =>
  writtenAnnotationsOf(element).flatMap(written => {
    const named = element.source.program.inference.resolveTypeName?.(written)
    const annotation = named && classBehind(named)
    if (!annotation || annotation.kind === "import") return written.name
    const isMeta = writtenAnnotationsOf(annotation.element).some(({ name }) => name === "MetaSerializable")
    return isMeta ? plugins.serializable.annotation : annotation.name
  }),
)

function isMarkedFor({ annotation, classes }: Plugin, definition: Definition): boolean {
  if (annotationNamesOn(definition).includes(annotation)) return true
  return !!classes?.includes(`${packageOf(definition.element.source)}.${definition.name}`)
}

function appliesTo(plugin: Plugin, definition: Definition): boolean {
  const { element, owner } = definition
  if (plugin.reaches === "subclasses")
    return hierarchyOf(selfType(definition)).some(type => type.kind === "class" && isMarkedFor(plugin, type.definition))
  if (plugin.reaches === "companion" && owner && isCompanion(element) && isMarkedFor(plugin, owner)) return true
  return isMarkedFor(plugin, definition)
}

/** Whether a plugin may apply to a class. */
export const isUnderPlugin = (name: keyof typeof plugins, definition: Definition): boolean =>
  appliesTo(plugins[name], definition)

const withMembers: readonly Plugin[] = Object.values(plugins).filter(plugin => "members" in plugin)

/** Whether a plugin may add a member of that name to a class. */
export function getsFromPlugin(definition: Definition, name: string): boolean {
  return withMembers.some(plugin => plugin.members?.includes(name) && appliesTo(plugin, definition))
}

/** This goes by the written name, since resolving it may need the supertypes. A library's class lists them all. */
export function getsSupertype(definition: Definition): boolean {
  return !isFromLibrary(definition) && hasAnnotation(definition.element, plugins.serializer.annotation)
}

/** Whether `target = value` may be a call of `assign`, which takes other types than the property's. */
export function mayCallAssign(target: Element): boolean {
  const { attempt, type } = resolve(unwrap(target))
  if (attempt?.definition.kind !== "property" || isVar(attempt.definition)) return false
  return type.kind === "unknown" || (type.kind === "class" && isUnderPlugin("assignment", type.definition))
}

/** Whether a lambda of the type `wanted` has a receiver. Where a plugin decides, the lambda shows if that is on. */
export function takesReceiver(lambda: Element, wanted: FunctionType): boolean {
  if (!wanted.mayHaveReceiver) return !!wanted.hasReceiver
  const { length } = wanted.parameters
  if (hasArrow(lambda)) return parametersOf(lambda).length < length
  return length > 1 || !mentionsIt(lambda)
}

/** An `it` in an inner lambda is most likely that lambda's own. */
function mentionsIt(lambda: Element): boolean {
  const uses = descendants(lambda, ({ kind, name }) => kind === "VariableName" && name === "it")
  return uses.some(use => use.closest(({ kind }) => kind === "LambdaExpression") === lambda)
}
