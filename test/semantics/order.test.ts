import fs from "node:fs"
import { expect, test } from "vitest"
import { orderFaults } from "../support/order"

const samples = fs.readdirSync("samples").map(name => [name, fs.readFileSync(`samples/${name}`, "utf8")])

const chain = Array.from({ length: 150 }, (_, i) => `val a${i + 1} = a${i}`).join("\n")

const tangles = Object.entries({
  "initialisers in a cycle": "val a = listOf(b).size\nval b = a.toString()\nval c = a to b",
  "functions in a cycle": "fun f(n: Int) = if (n > 0) g(n) else 1\nfun g(n: Int) = f(n - 1).toString()\nval a = g(1)",
  "a supertype inside its heir": "class A : A.B() { open class B : C()\n val a = c }\nopen class C { val c = 1 }",
  "a line deeper than the stack": `val a0 = 1\n${chain}`,
  "a builder": 'val a = buildList { add("a"); val first = get(0); println(first) }.first()',
  "lambdas that feed each other": "val a = generateSequence({ 1 }) { it + 1 }.fold(0L) { sum, n -> sum + n }",
  "a variable that a loop feeds back": "fun f(n: Any?) { var a = n; a = 1; while (a is Int) { val b = a; a = b + 1 } }",
})

test.each([...samples, ...tangles])(
  "the answers about %s do not depend on the order of the questions",
  (name, text) => {
    expect(orderFaults({ name, text }, [1, 2, 3])).toEqual([])
  },
)
