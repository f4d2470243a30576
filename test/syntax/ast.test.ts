import { Text } from "@codemirror/state"
import { expect, test } from "vitest"
import { parser } from "../../src"
import * as ast from "../../src/ast"
import { soleSource } from "../../src/semantics/model/program"

function first(kind, code) {
  const { root } = soleSource({}, Text.of([code]), parser.parse(code).topNode)
  return ast.descendants(root, element => element.is(kind))[0]
}

test.each([
  ["subjectOf", "WhenExpression", "when (n) { }", ["n"]],
  ["subjectOf", "WhenExpression", "when (val m = n) { }", ["n"]],
  ["subjectOf", "WhenExpression", "when { a -> b }", []],
  ["subjectVariableOf", "WhenExpression", "when (val m = n) { }", ["val m = n"]],
  ["guardOf", "WhenEntry", "when (a) { is B if c -> d }", ["c"]],
  ["entryBodyOf", "WhenEntry", "when (a) { b, c -> d }", ["d"]],
  ["thenBranchOf", "IfExpression", "if (a) else b", []],
  ["elseBranchOf", "IfExpression", "if (a) b else c", ["c"]],
  ["loopBodyOf", "DoWhileStatement", "do a() while (b)", ["a()"]],
  ["explicitReceiverOf", "CallExpression", "a.b?.c(d)", ["a.b"]],
  ["explicitReceiverOf", "CallExpression", "a[0](b)", []],
  ["explicitReceiverOf", "CallableReference", "val f = ::a", []],
  ["valueArgumentsOf", "CallExpression", "f(a, *b, c = d) { }", ["a", "*b", "c = d"]],
  ["positionalArgumentsOf", "CallExpression", "f(a, *b, c = d) { }", ["a"]],
  ["argumentValueOf", "NamedArgument", "f(a = *b)", ["b"]],
  ["trailingLambdasOf", "CallExpression", "f({ a }) b@{ c }", ["b@{ c }"]],
  ["rightOf", "BinaryExpression", "val a = b +", []],
  ["receiverTypeOf", "FunctionDeclaration", "fun A.b(): C { }", ["A"]],
  ["receiverTypeOf", "FunctionDeclaration", "fun b(): C { }", []],
  ["supertypeEntriesOf", "ClassDeclaration", "class A : B(1), C by c, D", ["B(1)", "C by c", "D"]],
  ["typeArgumentsOf", "GenericType", "val a: B<*, out C, D>", ["*", "out C", "D"]],
])("%s a %s: %s", (accessor, kind, code, expected) => {
  const parts = [ast[accessor](first(kind, code)) ?? []].flat()
  expect(parts.map(({ text }) => text)).toEqual(expected)
})

// `ExpressionKind` picks the node names by their endings, so this is what makes a table of them exhaustive.
test("the grammar's expressions are those that are named as such", () => {
  const names = types => [...new Set(types.map(({ name }) => name))].sort()
  const { types } = parser.nodeSet
  const isNamedSo = /(Expression|Literal)$|^(VariableName|CallableReference|AnonymousFunction|InvalidNumber)$/
  expect(names(types.filter(type => type.is("Expression")))).toEqual(
    names(types.filter(({ name }) => isNamedSo.test(name))),
  )
})
