import { expect, test } from "vitest"
import { selectNewName } from "../../../src/analysis/actions/selections"
import { inMarkdown } from "../../support/analysis"
import { check, checkNotOffered, outcomes } from "./check"

const actionOf = propose => ({ id: "test", phrases: {}, propose })

const replacing = (...texts) =>
  actionOf(({ element: { from, to } }) => texts.map(insert => ({ name: "Replace", changes: [{ from, to, insert }] })))

test.each([
  ["val a = f(b¦)", "val a = f(b1)"],
  ['val a = listOf(¦"$b")', "val a = listOf(b1)"],
  ["val a = f(¦b)", "val a = f(b1)"],
  ["val a = f(« b + 2 »)", "val a = f( b1 )"],
  ["fun g() {\n¦    b\n}", "fun g() {\n    b1\n}"],
])("the code that is meant in %j", (before, after) => {
  const declarations = "\nval b = 1\nval b1 = 2\nfun f(n: Int) = n"
  check(replacing("b1"), before + declarations, after + declarations)
})

test("an edit that makes an error is not offered", () => checkNotOffered(replacing('"one"'), "val a: Int = ¦1"))

test("an edit that gives a name another meaning is not offered", () => {
  checkNotOffered(replacing("a"), "val a = 1\nfun f() { val ¦b = 2; println(a) }")
})

test("nothing is offered in code with a syntax error", () => checkNotOffered(replacing("2"), "val a = ¦1\nfun f( {"))

test("of proposals with one title, the first that passes is offered", () => {
  expect(outcomes(replacing('"one"', "2", "3"), "val a: Int = ¦1")).toEqual([
    { title: "Replace", text: "val a: Int = 2" },
  ])
})

test("a new name is selected with its uses, in a quoted fence too", () => {
  const insert = 'val n = 1\nprintln(n + "n".length)'
  const action = actionOf(({ range }) => ({
    name: "Add",
    changes: [{ ...range, insert }],
    selection: selectNewName("n"),
  }))
  const after = '> ```kotlin\n> val «n» = 1\n> println(«n» + "n".length)\n> ```'
  check(action, "> ```kotlin\n> «println()»\n> ```", after, { language: inMarkdown() })
})
