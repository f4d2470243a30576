// A type that depends on itself: fun f() = f(), or typealias A = List<A>

import {
  accessorOf,
  aliasedTypeOf,
  alternativesOf,
  annotatedType,
  delegateOf,
  descendants,
  type Element,
  initializerOf,
  isMemberList,
  ofKind,
  siteElementOf,
  unwrap,
} from "../../../ast"
import { error, type Fix } from "../../../report/finding"
import { chosenAt, definitionOf, isFromLibrary, resolveTypeName, typeOf } from "../../../semantics"
import { changeType } from "../fixes/declared-types"
import { defineKind, forNodes, type Rule } from "../kind"

const code = "recursive-type"

const say = {
  Inferred: "The type of '$1' is taken from code that uses '$1' itself: write the type after a colon",
  Alias: "The alias $1 stands for a type that mentions it in turn: use a class instead",
}

const isFunctionOrProperty = ofKind("FunctionDeclaration", "PropertyDeclaration")

/** The code that the type of a function or a property is inferred from, if it is not written. */
function inferredFrom(declaration: Element): Element | undefined {
  if (!isFunctionOrProperty(declaration) || annotatedType(declaration)) return undefined
  const getter = accessorOf(declaration, "get")
  if (getter && annotatedType(getter)) return undefined
  return initializerOf(declaration) ?? delegateOf(declaration) ?? (getter && initializerOf(getter))
}

const isName = ofKind("VariableName", "PropertyName")

function namesIn(declaration: Element): Element[] {
  const body = inferredFrom(declaration)
  const isOperator = declaration.has("operator") || declaration.has("infix")
  const names = body ? descendants(body, each => isName(each) || (isOperator && each.kind === "BinaryExpression")) : []
  // The members of an object expression are inferred apart from the code around them.
  return names.filter(name => name.closest(isMemberList) === declaration.closest(isMemberList))
}

function declarationMeantBy(name: Element): Element | undefined {
  const definition = chosenAt(isName(name) ? siteElementOf(name) : name)?.definition
  return definition && !definition.isGenerated ? definition.element : undefined
}

/** The compiler reports a cycle of two at the use in the later declaration. Longer cycles are not looked for. */
function closesCycle(name: Element, declaration: Element): boolean {
  const target = declarationMeantBy(name)
  if (target === declaration) return true
  if (target?.source !== declaration.source || target.from > declaration.from) return false
  const own = definitionOf(declaration).name
  return namesIn(target).some(back => back.name === own && declarationMeantBy(back) === declaration)
}

/** The type of a branch that does not recur is likely that of the whole: if (n < 2) 1 else n * f(n - 1) */
function declareType(declaration: Element, use: Element): Fix | undefined {
  const body = inferredFrom(declaration)
  const branch = body && alternativesOf(unwrap(body)).find(each => !each.contains(use))
  return branch && changeType(declaration, typeOf(branch))
}

const checkInferred: Rule = declaration => {
  const use = namesIn(declaration).find(name => closesCycle(name, declaration))
  return use && error(code, use, [say.Inferred, definitionOf(declaration).name], () => [declareType(declaration, use)])
}

function aliasesIn(alias: Element): Element[] {
  const type = aliasedTypeOf(alias)
  const names = type ? descendants(type, ofKind("TypeName")) : []
  const named = names.flatMap(name => resolveTypeName(name) ?? [])
  return named.filter(each => each.kind === "typeAlias" && !isFromLibrary(each)).map(({ element }) => element)
}

const checkAlias: Rule = alias => {
  const reached = new Set(aliasesIn(alias))
  for (const each of reached) aliasesIn(each).forEach(next => reached.add(next))
  const type = aliasedTypeOf(alias)
  return type && reached.has(alias) ? error(code, type, [say.Alias, definitionOf(alias).name]) : undefined
}

export const recursiveType = defineKind({
  code,
  phrases: say,
  structureRules: {
    ...forNodes(["FunctionDeclaration", "PropertyDeclaration"], checkInferred),
    TypeAliasDeclaration: checkAlias,
  },
})
