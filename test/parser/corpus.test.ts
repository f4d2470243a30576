import { fileTests } from "@lezer/generator/test"
import { describe, expect, test } from "vitest"
import { parser } from "../../src"
import { disagreements } from "../support/compare"
import { filesIn, nodes, read } from "../support/trees"

describe.each(filesIn("corpus"))("%s", file => {
  for (const { name, run } of fileTests(read(file), file)) test(name, () => run(parser))
})

// The compiler's verdicts are stored, so that this needs no Java. `npm run test:compiler` keeps them true.
const verdicts = JSON.parse(read("cases/verdicts.json"))

test.each(filesIn("cases/syntax"))("%s has the compiler's tree and colours", name => {
  expect(disagreements({ name, text: read(name) }, verdicts[name])).toEqual([])
})

test("a node is in the group of its kind", () => {
  const inGroup = group => [...new Set(parser.nodeSet.types.filter(type => type.is(group)).map(type => type.name))]
  const named = pattern => parser.nodeSet.types.filter(type => pattern.test(type.name))
  expect(
    named(/Expression$|Literal$|^VariableName$/)
      .filter(type => !type.is("Expression"))
      .map(type => type.name),
  ).toEqual([])
  expect(
    named(/.Type$|^TypeName$/)
      .filter(type => !type.is("Type"))
      .map(type => type.name),
  ).toEqual([])
  expect(inGroup("Statement").sort()).toEqual([
    "Block",
    "DoWhileStatement",
    "ExpressionStatement",
    "ForStatement",
    "WhileStatement",
  ])
  expect(inGroup("Declaration")).toEqual(
    expect.arrayContaining(["FunctionDeclaration", "VariableDeclaration", "PropertyDeclaration", "EnumEntry"]),
  )
})

test("the docs name every node", () => {
  const documented = new Set(read("../docs/syntax-tree.md").match(/\w+/g))
  expect(
    parser.nodeSet.types.map(type => type.name).filter(name => /^[A-Z]/.test(name) && !documented.has(name)),
  ).toEqual([])
})

test("a statement ends with its last token", () => {
  const code = "a()   \n\n// b\nval c = d  \n"
  expect(
    nodes(parser.parse(code))
      .filter(({ name }) => /Statement|Declaration/.test(name))
      .map(({ from, to }) => code.slice(from, to)),
  ).toEqual(["a()", "val c = d"])
})
