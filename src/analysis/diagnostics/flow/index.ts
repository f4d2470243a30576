// Mistakes that show in the ways through the code.

import { defineKind, forNodes } from "../kind"
import { checkAssignable } from "../rules/assignments"
import { checkElse, checkExhaustive, checkJump, checkReturns } from "../rules/flow"
import { checkInitialization } from "../rules/initialization"

export const flowKinds = [
  defineKind({
    code: "val-reassignment",
    phrases: {},
    rules: forNodes(["PrefixExpression", "PostfixExpression", "AssignmentExpression"], checkAssignable),
  }),
  defineKind({
    code: "uninitialized-variable",
    phrases: {},
    structureRules: { VariableDeclaration: checkInitialization },
  }),
  defineKind({
    code: "missing-return",
    phrases: {},
    structureRules: forNodes(["FunctionDeclaration", "AnonymousFunction", "Accessor"], checkReturns),
  }),
  defineKind({
    code: "missing-branch",
    phrases: {},
    structureRules: { IfExpression: checkElse, WhenExpression: checkExhaustive },
  }),
  defineKind({
    code: "jump-outside-loop",
    phrases: {},
    structureRules: forNodes(["BreakExpression", "ContinueExpression"], checkJump),
  }),
]
