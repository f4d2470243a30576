import { describe, expect, test } from "vitest"
import { parser } from "../../src"
import { MaxNesting } from "../../src/parser/limits"
import { colours, errors, read, texts } from "../support/trees"

const halfTyped = [
  'val x = "abc',
  'val x = f("abc',
  'val x = "${a',
  "val x = 'a",
  "val x = f(1, ",
  "val x = a[",
  "val x = listOf<",
  "val x = foo.",
  "val x = foo?.",
  "val x =",
  "val x = 1 +",
  "val x:",
  "val",
  "val x = if (",
  "val x = if (a) b else",
  "val x = when (a)",
  "val x = a as",
  "fun",
  "fun g",
  "fun g(",
  "fun g(a:",
  "fun g(a: Int,",
  "fun g():",
  "fun g() =",
  "fun <T",
  "class",
  "class G(val a:",
  "class G :",
  "overr",
]

describe.each([
  ["at the top level", code => code],
  ["in a class", code => `class Outer {\n${code}\n}`],
  ["in a function", code => `fun outer() {\n${code}\n}`],
])("%s", (place, wrap) => {
  const members = ["private fun after(a: Int) = a", "@A val later = 2", "class Last { }"]
  const rotations = members.map((_, first) => [...members.slice(first), ...members.slice(0, first)])

  test.each(halfTyped.flatMap(broken => rotations.map(neighbours => [broken, neighbours])))(
    "%s harms only itself, not %j",
    (broken, neighbours) => {
      const code = `${wrap(`val before = 1\n${broken}\n${neighbours.join("\n")}`)}\nobject End`,
        tree = parser.parse(code)
      const declarations = ["Variable", "Property", "Function", "Class", "Object"].flatMap(kind =>
        texts(code, `${kind}Declaration`),
      )
      expect(declarations).toEqual(expect.arrayContaining(["val before = 1", ...neighbours, "object End"]))
      expect(tree.topNode.lastChild.name).toBe("ObjectDeclaration")
      const start = code.indexOf(broken, code.indexOf("= 1")),
        positions = errors(tree)
      expect(positions.filter(pos => pos < start || pos > start + broken.length + 1)).toEqual([])
      expect(positions.length > 0).toBe(broken !== "val x = 'a" && (broken !== "overr" || place === "in a class"))
    },
  )
})

test("an unclosed brace leaves the declarations after it whole", () => {
  const code = "class A {\n    fun f() {\n    fun g() = 1\n}\nclass B"
  expect([texts(code, "FunctionDeclaration")[1], texts(code, "ClassDeclaration")[1]]).toEqual([
    "fun g() = 1",
    "class B",
  ])
})

describe("brackets that recovery drops do not count towards the limit on nesting", () => {
  const valid = "fun ok() { a(b) }"
  // Mistakes without a break would use up the budget for recovery, which is another limit.
  const respite = `// ${"-".repeat(2_000)}\n`
  const unclosed = ["fun f() { g(h(i(1 }", "val a = f(g(1", "class A { val b = c[d(e<F }", 'val a = "${f(g(}"']
  test.each([...unclosed, "fun f(a: List<Map<", "val a = when (b) { c -> d(e( }"])("%s", line => {
    const code = `${`${line}\n${respite}`.repeat(MaxNesting + 1)}${valid}`
    const errorsInValid = errors(parser.parse(code)).filter(pos => pos > code.indexOf(valid) && pos < code.length)
    expect(errorsInValid).toEqual([])
    expect(texts(code, "FunctionDeclaration").at(-1)).toBe(valid)
  })
})

test("stray closing brackets do not raise the limit on nesting", () => {
  const code = `${"a b)\n".repeat(50)}val a = ${"(".repeat(MaxNesting + 1)}1${")".repeat(MaxNesting + 1)}`
  expect(errors(parser.parse(code))).toContain(code.indexOf("(") + MaxNesting)
})

describe.each(["tour.kt", "conventions.kt"])("typing %s", name => {
  const code = read(`../samples/${name}`),
    final = colours(code)

  test("from first to last never recolours a finished line", () => {
    for (let length = 1; length <= code.length; length++) {
      // The line before may hold a modifier that is still waiting for its declaration.
      const settled = code.lastIndexOf("\n", code.lastIndexOf("\n", length - 1) - 1) + 1
      expect(colours(code.slice(0, length)).slice(0, settled).join(), code.slice(settled, length)).toBe(
        final.slice(0, settled).join(),
      )
    }
  })
})

test("typing a member into a class never recolours the members below", () => {
  const member =
    "private fun add(items: List<Int> = listOf(1)): String {\n" +
    '    if (items.size > 0) return "${items[0]}!"\n    return items.map { it * 2 }.toString()\n}'
  const below =
    '\n    override fun next() = "a" + 1\n    var data = 2\n        private set\n' +
    "    init { }\n}\ndata class B(val c: Int)"
  const final = colours(`class A {${below}`).slice(-below.length).join()
  for (let length = 0; length <= member.length; length++) {
    const typed = member.slice(0, length),
      open = typed.split("{").length - typed.split("}").length
    // An editor closes braces as they are typed, and Enter moves them down.
    expect(
      colours(`class A {\n${typed}${"\n}".repeat(open)}${below}`)
        .slice(-below.length)
        .join(),
      typed,
    ).toBe(final)
  }
})
