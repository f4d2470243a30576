// A value that a local variable is given, and that nothing reads: var a = 1; a = 2

import {
  annotatedType,
  type Element,
  hasVar,
  initializerOf,
  isAssigned,
  isPlainAssignment,
  isWrite,
  rightOf,
  targetOfWrite,
  tokenOf,
} from "../../../ast"
import { mayHaveEffect, removeTail, together } from "../../../edits"
import type { Fix } from "../../../report/finding"
import { chosenAt, declaredType, definitionOf, unreadStoresOf } from "../../../semantics"
import { writeType } from "../fixes/declared-types"
import { defineKind, forNodes, type Rule } from "../kind"
import { faded } from "./faded"
import { namesakesOf, storeRemoval } from "./unused-variable"

const code = "unused-assignment"

const say = {
  Initializer: "'$1' is assigned again before this value is read",
  Assignment: "The value that '$1' gets here is never read",
  RemoveInitializer: "Remove the first value",
  RemoveAssignment: "Remove the assignment",
  KeepValue: "Remove the assignment, and keep what its value does",
}

/** `var a = 1` becomes `var a: Int` */
function initializerRemoval(variable: Element, value: Element): Fix | undefined {
  const equals = tokenOf(variable, "Equals")
  if (!equals || mayHaveEffect(value)) return undefined
  const removal = removeTail(equals, value)
  if (annotatedType(variable)) return { ...removal, name: say.RemoveInitializer }
  const typing = writeType(variable, declaredType(definitionOf(variable)), () => say.RemoveInitializer)
  return typing && together(say.RemoveInitializer, typing, removal)
}

const checkInitializer: Rule = variable => {
  const value = hasVar(variable) && initializerOf(variable)
  if (!value || !unreadStoresOf(variable).has(variable)) return undefined
  // A variable that is never read has a warning of its own.
  if (namesakesOf(variable)?.every(isAssigned)) return undefined
  const { name } = definitionOf(variable)
  return faded(code, value, [say.Initializer, name], () => [initializerRemoval(variable, value)])
}

/** `a += b` and `a++` call an operator, which may have an effect. */
function assignmentRemoval(write: Element): Fix | undefined {
  return isPlainAssignment(write) ? storeRemoval(write, say.RemoveAssignment, say.KeepValue) : undefined
}

const checkWrite: Rule = write => {
  const name = isWrite(write) && targetOfWrite(write)
  const variable = name && name.kind === "VariableName" && chosenAt(name)?.definition.element
  if (!variable || variable.kind !== "VariableDeclaration" || !unreadStoresOf(variable).has(write)) return undefined
  // The value may have an effect, so only what stores it is faded.
  const store = { from: write.from, to: rightOf(write)?.from ?? write.to }
  return { ...faded(code, store, [say.Assignment, name.name], () => [assignmentRemoval(write)]), mayBeUnfinished: true }
}

export const unusedAssignment = defineKind({
  code,
  phrases: say,
  structureRules: {
    VariableDeclaration: checkInitializer,
    // `++a` reads the value that it stores.
    ...forNodes(["AssignmentExpression", "PostfixExpression"], checkWrite),
  },
})
