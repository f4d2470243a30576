// `is` and `catch` with a type that no value there can have.

import { annotatedType, classNameIn, lastTypeNameOf, parametersOf, tokenOf, typeIn } from "../../../ast"
import { changeWord, removeModifier } from "../../../edits"
import { error, replaceWith } from "../../../report/finding"
import {
  asInstanceOf,
  builtin,
  certainClassifierOf,
  type ClassType,
  fit,
  Fit,
  functionIn,
  isFullyKnown,
  isInterface,
  isJava,
  isNothing,
  isOpenClass,
  staticMembers,
  writtenType,
} from "../../../semantics"
import { mayBeOpened } from "../declarations/final-supertype"
import { defineKind, forNodes, type Rule } from "../kind"
import { isRejected } from "../versions"
import { worded } from "../wording"
import { testedPartOf, typeWithoutCasts } from "./relations"

const code = "impossible-test"

const say = {
  Never: "This is $1, and so can never be $2: test for another type, or convert the value",
  EntryAsType: "'$1' is a value of an enum, and no type: compare with it, without 'is'",
  NotThrowable: "Only an exception can be thrown, so 'catch' needs a type such as Exception, and not $1",
}

function isFinal({ definition }: ClassType): boolean {
  return !isOpenClass(definition) && !mayBeOpened(definition)
}

function mayBeMappedSupertype({ definition }: ClassType): boolean {
  const { element, kind } = definition
  return isJava(element) && (kind === "interface" || element.source.libraryPackage === "java.lang")
}

/** Whether no class can inherit from both. */
export function areDisjoint(a: ClassType, b: ClassType): boolean {
  if ([a, b].some(type => isNothing(type) || !isFullyKnown(type) || functionIn(type))) return false
  if (asInstanceOf(a, b.definition) || asInstanceOf(b, a.definition)) return false
  // Kotlin's `String` is Java's, and so has supertypes that its declaration does not list, such as `java.lang.Object`.
  if ([a, b].some(mayBeMappedSupertype)) return false
  return isFinal(a) || isFinal(b) || (!isInterface(a) && !isInterface(b))
}

const checkTest: Rule = test => {
  if (!isRejected("impossibleIsCheck", test)) return undefined
  const written = typeIn(test)
  const wanted = writtenType(written)
  if (!written || wanted.kind !== "class" || wanted.nullable) return undefined
  const tested = testedPartOf(test)
  const given = tested?.is("Expression") ? typeWithoutCasts(tested) : writtenType(tested)
  if (given.kind !== "class" || !areDisjoint(given, wanted)) return undefined
  return error(code, written, worded(say.Never, given, wanted))
}

const checkEntry: Rule = qualified => {
  const name = lastTypeNameOf(qualified)
  const owner = certainClassifierOf(classNameIn(typeIn(qualified)))
  if (!name || owner?.kind !== "enum") return undefined
  if (!staticMembers(owner, name.name).some(({ kind }) => kind === "enumEntry")) return undefined
  const keyword = tokenOf(qualified.parent, "is")
  const fix = keyword && (qualified.parent?.kind === "TypeTest" ? removeModifier(keyword) : changeWord(keyword, "=="))
  return error(code, name, [say.EntryAsType, name.name], fix)
}

const checkCatch: Rule = clause => {
  const written = annotatedType(parametersOf(clause)[0])
  const type = writtenType(written)
  if (!written || fit(type, builtin("Throwable")) !== Fit.No) return undefined
  return error(code, written, worded(say.NotThrowable, type), replaceWith(written, "Exception"))
}

export const impossibleTest = defineKind({
  code,
  phrases: say,
  rules: { ...forNodes(["IsExpression", "TypeTest"], checkTest), QualifiedType: checkEntry, CatchClause: checkCatch },
})
