// Writes a public declaration again on one line, without its bodies, its comments and most of its annotations.

import {
  accessorsOf,
  annotationNameOf,
  annotationOf,
  annotationsOf,
  blockOf,
  classBodyOf,
  containingClassOf,
  declarationsIn,
  declaredNameOf,
  type Element,
  hasAnnotation,
  hasInitializer,
  hasVal,
  initializerOf,
  isSetter,
  parameterListOf,
  parameterOwnerOf,
  parametersIn,
  receiverTypeOf,
  tokenOf,
  typeIn,
} from "../../src/ast"
import { isComment } from "../../src/syntax/kinds"
import { deprecationMarks, isAlwaysBanned } from "./deprecation"

const keptModifiers = new Set([
  ..."abstract annotation companion const crossinline data final fun infix inline inner noinline open".split(" "),
  ..."operator out override protected reified sealed suspend value vararg".split(" "),
])

/** The annotations that bear on resolution. */
const keptAnnotations = [
  "LowPriorityInOverloadResolution",
  "OnlyInputTypes",
  "DslMarker",
  "Repeatable",
  "RestrictsSuspension",
]

/** A value that stands for any. */
const Elided = "_"

/** What no version of Kotlin can call is left out, unless it can still be overridden. */
export function isUsable(declaration: Element): boolean {
  if (declaration.has("private") || declaration.has("internal")) return false
  const isOverridable = !classBodyOf(declaration) && (declaration.has("open") || declaration.has("abstract"))
  return isOverridable || !isAlwaysBanned(declaration)
}

/** The effects of a function's contract that tell something about its arguments. */
function contractOf(declaration: Element): string {
  const contract = /\bcontract \{([^}]*)\}/.exec(blockOf(declaration)?.text ?? "")?.[1]
  const effects = contract?.match(/returns.* implies .*|callsInPlace\(.*\)/g)
  return effects ? ` contract[${effects.join(",").replaceAll("InvocationKind.", "")}]` : ""
}

const isDeprecatedByVersion = (declaration: Element): boolean => hasAnnotation(declaration, "DeprecatedSinceKotlin")

function entryNames(declarations: readonly Element[]): string {
  const entries = declarations.filter(({ kind }) => kind === "EnumEntry")
  return entries.map(entry => declaredNameOf(entry)?.text).join(",")
}

function hasImplementation(member: Element): boolean {
  return hasInitializer(member) || !!(blockOf(member) ?? parameterListOf(accessorsOf(member).at(0)))
}

/** What a stub needs to know of the other sources. */
export interface Surroundings {
  /** Spells the name of a type or an annotation so that it needs no import. */
  readonly qualified: (name: Element) => string
  /** Finds the `expect` declaration of an `actual` one, which has the default values. */
  readonly expected: (actual: Element) => Element | undefined
  /** The names of the annotations that make a use without opting in an error. */
  readonly optInMarkers: ReadonlySet<string>
}

export function isOptInMarker(declaration: Element): boolean {
  const requirement = annotationOf(declaration, "RequiresOptIn")
  return !!requirement && !requirement.text.includes("WARNING")
}

export class StubWriter {
  constructor(private readonly surroundings: Surroundings) {}

  write(element: Element): string {
    return tidy(this.part(element))
  }

  private part(element: Element): string {
    switch (element.kind) {
      case "Modifier":
        return keptModifiers.has(element.text) ? element.text : ""
      case "Annotation":
      case "Block":
      case "Accessor":
      case "Delegate":
      case "InitBlock":
      case "ArgumentList":
        return ""
      case "TypeName":
        return this.surroundings.qualified(element)
      case "Delegation":
      case "ConstructorCall":
        return this.part(element.children[0])
      case "ClassBody":
      case "EnumBody":
        return this.body(element)
      case "PrimaryConstructor":
        return isUsable(element) ? this.join(element.children) : this.hiddenConstructor(element)
      case "Parameter":
        return this.parameter(element)
      case "TypeParameter":
        return this.marks(element) + this.join(element.children)
      default:
        if (element.is("Declaration")) return this.declaration(element)
        return element.children.length ? this.join(element.children) : element.text
    }
  }

  private join(parts: readonly Element[]): string {
    const code = parts.filter(part => !isComment(part.node))
    return code.map(part => this.part(part)).join(" ")
  }

  private marks(element: Element): string {
    const { qualified, expected, optInMarkers } = this.surroundings
    const names = keptAnnotations.filter(name => hasAnnotation(element, name))
    const written = annotationsOf(element).flatMap(annotation => annotationNameOf(annotation) ?? [])
    names.push(...written.filter(({ name }) => optInMarkers.has(name)).map(qualified))
    if (isOptInMarker(element)) names.push("RequiresOptIn")
    const targets = annotationOf(element, "Target")?.text.match(/\b[A-Z_]{4,}\b/g)
    if (targets) names.push(`Target(${targets.join()})`)
    // The common declaration's advice needs no import: `lowercase()`, and not `lowercase(Locale.getDefault())`
    const common = element.has("actual") ? expected(element) : undefined
    const deprecated = common && [common, element].every(isDeprecatedByVersion) ? common : element
    return [...names.map(name => `@${name}`), ...deprecationMarks(deprecated), ""].join(" ")
  }

  /** What stands before the value or the delegation of a declaration. */
  private head(element: Element): string {
    const sign = element.kind === "SecondaryConstructor" ? tokenOf(element, ":") : tokenOf(element, "Equals")
    const end = element.kind === "TypeAliasDeclaration" ? undefined : sign?.from
    return this.join(element.children.filter(part => part.from < (end ?? Infinity)))
  }

  private declaration(element: Element): string {
    const isDefault = containingClassOf(element)?.kind === "InterfaceDeclaration" && hasImplementation(element)
    const needsValue = initializerOf(element) && !tokenOf(element, ":")
    const hasNoSetter = accessorsOf(element).some(accessor => isSetter(accessor) && !isUsable(accessor))
    const head = hasNoSetter ? this.head(element).replace(/\bvar\b/, "val") : this.head(element)
    const value = needsValue ? `=${Elided}` : ""
    return this.marks(element) + (isDefault ? "open " : "") + head + value + contractOf(element)
  }

  private parameter(element: Element): string {
    const owner = parameterOwnerOf(element)
    const index = parametersIn(element.parent).indexOf(element)
    const counterpart = owner && parametersIn(parameterListOf(this.surroundings.expected(owner)))[index]
    const hasDefault = hasInitializer(element) || hasInitializer(counterpart)
    const head = isUsable(element) ? this.head(element) : this.head(element).replace(/\bva[lr]\b/, "")
    return hasDefault ? `${head}=${Elided}` : head
  }

  /** A constructor that cannot be called still declares its properties. */
  private hiddenConstructor(element: Element): string {
    const parameters = parametersIn(parameterListOf(element))
    const properties = parameters.filter(parameter => hasVal(parameter) && isUsable(parameter))
    return ` private constructor(${properties.map(property => this.parameter(property)).join(",")})`
  }

  private body(element: Element): string {
    const declarations = declarationsIn(element).filter(isUsable)
    const members = declarations.filter(({ kind }) => kind !== "EnumEntry" && kind !== "InitBlock")
    const parts = members.map(member => this.part(member))
    if (element.kind === "EnumBody") parts.unshift(entryNames(declarations))
    return `{${parts.join(";")}}`
  }
}

/** Keeps only the spaces that Kotlin needs. */
function tidy(stub: string): string {
  return stub
    .replace(/\s+/g, " ")
    .replace(/("[^"]*")|(?<![\w`]) | (?![\w`@])/g, "$1")
    .replace(/>=/g, "> =")
    .replace(/,\)/g, ")")
    .replace(/(fun .*\)):Unit$/, "$1")
    .trim()
}

/** What an `expect` declaration and its `actual` one have in common. */
export function keyOf(declaration: Element): string {
  const owner = declaredNameOf(declaration.parent?.closest(outer => classBodyOf(outer)))
  const name = declaredNameOf(declaration)
  const parameters = parametersIn(parameterListOf(declaration))
  const types = [receiverTypeOf(declaration), ...parameters.map(parameter => typeIn(parameter))]
  return [owner, name, ...types].map(part => part?.text).join()
}
