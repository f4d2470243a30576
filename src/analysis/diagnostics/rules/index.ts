// Which rules look at which nodes.

import { byKind } from "../../../syntax/nodes"
import type { Rule } from "../codes"
import { checkAssignable } from "./assignments"
import { checkAnnotation, checkDestructuring, checkLoopSource, checkSite } from "./calls"
import { checkEquality, checkWhenValues } from "./equality"
import { checkElse, checkExhaustive, checkJump, checkReturns } from "./flow"
import { checkInitialization } from "./initialization"
import {
  checkAssignedType,
  checkConditions,
  checkInitializer,
  checkLambdaResults,
  checkReturnedType,
  checkThrown,
} from "./mismatch"
import { checkBody, checkModifiers, checkSetter } from "./modifiers"
import { checkOverride } from "./overrides"
import { checkRedeclaration } from "./redeclaration"
import { checkInputTypes, checkInstantiation, checkSuspendCall } from "./resolved-calls"
import { checkImplementations, checkSupertypes } from "./supertypes"
import { checkTypeName } from "./unresolved"
import { checkNullCheck, checkUnused } from "./warnings"

/** These hold whatever has gone wrong elsewhere in the file. */
export const valueRules = byKind<Rule[]>({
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
  PrefixExpression: [checkSite, checkAssignable],
  PostfixExpression: [checkSite, checkAssignable, checkNullCheck],
  BinaryExpression: [checkSite, checkConditions, checkEquality, checkSuspendCall, checkInputTypes],
  AssignmentExpression: [checkAssignable, checkSite, checkAssignedType],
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
})

const classRules = [checkModifiers, checkRedeclaration, checkSupertypes, checkImplementations]

/** These go by where things end, which one stray brace anywhere in the file can shift. */
export const structureRules = byKind<Rule[]>({
  ClassDeclaration: classRules,
  ObjectDeclaration: classRules,
  InterfaceDeclaration: [checkModifiers, checkRedeclaration],
  EnumDeclaration: [checkModifiers, checkRedeclaration],
  ObjectExpression: [checkSupertypes, checkImplementations],
  TypeAliasDeclaration: [checkRedeclaration],
  EnumEntry: [checkRedeclaration],
  FunctionDeclaration: [checkModifiers, checkRedeclaration, checkOverride, checkBody, checkReturns],
  PropertyDeclaration: [checkModifiers, checkRedeclaration, checkOverride, checkSetter],
  VariableDeclaration: [checkModifiers, checkRedeclaration, checkInitialization, checkUnused],
  Parameter: [checkModifiers, checkRedeclaration, checkOverride],
  AnonymousFunction: [checkReturns],
  Accessor: [checkReturns],
  IfExpression: [checkElse],
  WhenExpression: [checkExhaustive],
  BreakExpression: [checkJump],
  ContinueExpression: [checkJump],
})
