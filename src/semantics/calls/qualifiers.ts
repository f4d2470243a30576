// Qualifiers: the name of a class or a package before a dot.

import { type Element, typeArgumentListOf } from "../../ast"
import { type Definition, isClassifier } from "../names/definitions"
import { startsFilePackage } from "../names/files"
import { companionOf } from "../names/members"
import { selectionOf } from "../recursion"
import { classType, selfType, type Type, typeOfParameter } from "../types/type"
import { classBehind, expandAlias, typeArgumentsIn } from "../types/written"
import { mayGuess, unknown } from "../unsure"

export interface Qualifier {
  /** The class or type parameter, with aliases expanded. */
  readonly definition?: Definition
  /** The type that it names. */
  readonly type?: Type
  readonly packageName?: string
}

/** The object that a class's name means as a value. */
export function objectBehind(definition: Definition): Definition | undefined {
  const behind = classBehind(definition)
  return behind?.kind === "object" ? behind : behind && companionOf(behind)
}

export function objectOf(definition: Definition): Type | undefined {
  const object = objectBehind(definition)
  return object && selfType(object)
}

function classQualifier(named: Definition, written: readonly Type[] = []): Qualifier | undefined {
  const definition = classBehind(named)
  if (!definition) return undefined
  if (definition.kind === "typeParameter") return { definition, type: typeOfParameter(definition) }
  const args = selfType(named).args.map((_, index) => written[index] ?? unknown)
  const type = classType(named, args)
  return { definition, type: named === definition ? type : expandAlias(type) }
}

function packageQualifier(element: Element, outer: string | undefined, name: string): Qualifier | undefined {
  const packageName = outer ? `${outer}.${name}` : name
  const { program } = element.source
  const isInLibrary = program.library?.packages.some(each => `${each}.`.startsWith(`${packageName}.`))
  return isInLibrary || startsFilePackage(program, packageName) ? { packageName } : undefined
}

export function qualifierOf(element: Element): Qualifier | undefined {
  // A class with type arguments parses as a call: List<Int>::size
  if (element.kind === "CallExpression" && element.children.length === 2 && typeArgumentListOf(element)) {
    const definition = qualifierOf(element.children[0])?.definition
    return definition && classQualifier(definition, typeArgumentsIn(typeArgumentListOf(element)))
  }
  if (element.kind !== "VariableName" && element.kind !== "MemberExpression") return undefined
  const { attempts, site, hasFailed } = selectionOf(element)
  const definition = attempts[0]?.definition
  if (definition) return isClassifier(definition) ? classQualifier(definition) : undefined
  const outer = site?.qualifier?.packageName
  // A value goes before a package, even an uncertain one: `kotlin` in an extension of `Class<*>`
  const isFirstSegment = element.kind === "VariableName" && (hasFailed || mayGuess(element))
  return site && (isFirstSegment || outer) ? packageQualifier(element, outer, site.name) : undefined
}
