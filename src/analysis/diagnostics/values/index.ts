// Mistakes in values, names and calls.

import { defineKind } from "../kind"
import { checkAnnotation, checkDestructuring, checkLoopSource, checkSite } from "../rules/calls"
import { checkEquality, checkWhenValues } from "../rules/equality"
import {
  checkAssignedType,
  checkConditions,
  checkInitializer,
  checkLambdaResults,
  checkReturnedType,
  checkThrown,
} from "../rules/mismatch"
import { checkInputTypes, checkInstantiation, checkSuspendCall } from "../rules/resolved-calls"
import { checkTypeName } from "../rules/unresolved"
import { checkNullCheck, checkUnused } from "../rules/warnings"

export const valueKinds = [
  defineKind({
    code: "type-mismatch",
    phrases: {},
    rules: {
      VariableName: [checkSite],
      Annotation: [checkAnnotation],
      FileAnnotation: [checkAnnotation],
      TypeName: [checkTypeName],
      MemberExpression: [checkSite, checkNullCheck],
      CallExpression: [checkSite, checkSuspendCall, checkInstantiation, checkInputTypes],
      CallableReference: [checkSite],
      ConstructorCall: [checkSite],
      EnumEntry: [checkSite],
      IndexExpression: [checkSite, checkInputTypes],
      PrefixExpression: [checkSite],
      PostfixExpression: [checkSite, checkNullCheck],
      BinaryExpression: [checkSite, checkConditions, checkEquality, checkSuspendCall, checkInputTypes],
      AssignmentExpression: [checkSite, checkAssignedType],
      ReturnExpression: [checkReturnedType],
      ThrowExpression: [checkThrown],
      LambdaExpression: [checkLambdaResults],
      Condition: [checkConditions],
      WhenGuard: [checkConditions],
      WhenEntry: [checkConditions, checkWhenValues],
      ForClause: [checkLoopSource],
      Destructuring: [checkDestructuring],
      VariableDeclaration: [checkInitializer],
      PropertyDeclaration: [checkInitializer],
      FunctionDeclaration: [checkInitializer],
      AnonymousFunction: [checkInitializer],
      Accessor: [checkInitializer],
      Parameter: [checkInitializer],
    },
  }),
  defineKind({ code: "unsafe-call", phrases: {} }),
  defineKind({ code: "incompatible-equality", phrases: {} }),
  defineKind({ code: "missing-operator", phrases: {} }),
  defineKind({ code: "unresolved-name", phrases: {} }),
  defineKind({ code: "unresolved-member", phrases: {} }),
  defineKind({ code: "invisible-member", phrases: {} }),
  defineKind({ code: "wrong-arguments", phrases: {} }),
  defineKind({ code: "not-callable", phrases: {} }),
  defineKind({ code: "illegal-suspend-call", phrases: {} }),
  defineKind({ code: "needless-null-check", phrases: {} }),
  defineKind({ code: "unused-variable", phrases: {}, structureRules: { VariableDeclaration: checkUnused } }),
]
