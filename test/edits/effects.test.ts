import { expect, test } from "vitest"
import { descendants, initializerOf, isVariable } from "../../src/ast"
import { wholeSnapshotOf } from "../../src/editor/snapshot"
import { Effect, effectOf } from "../../src/edits"
import { fullEngine } from "../../src/semantics"
import { stateOf } from "../support/editor"

const declarations = `var count = 0
lateinit var late: String
val lazily by lazy { 1 }
val noisy get() = ++count
fun twice(a: Int): Int { return a * 2 }
fun endless(a: Int): Int = endless(a)
fun withDefault(a: Int = ++count) = a
data class Point(val x: Int)
class Loud { override fun toString() = "\${++count}" }
class Counted { init { count++ } }
object Started { init { count++ }; val size = 1 }
interface Shape { val sides: Int; fun area() = 1 }`

function effectOfValue(code) {
  const parameters = "a: Int, s: String, n: String?, xs: MutableList<Int>, shape: Shape, loud: Loud, g: () -> Int"
  const snapshot = wholeSnapshotOf(stateOf(`${declarations}\nfun f(${parameters}) { val value = ${code} }`))
  const variables = descendants(snapshot.sourceAt(0, fullEngine).root, isVariable)
  return Effect[effectOf(initializerOf(variables.at(-1)))]
}

const cases = {
  None: ["a / 2 + s.length", '"$a$s"', "twice(a)", "n?.length ?: maxOf(a, 1)", "a in 1..2", "a.toDouble() / a"],
  Creates: ["mutableListOf(a)", "Point(a)", "{ count++ }", "(1..2) + 3"],
  Reads: ["count", "xs.size", '"$xs"', "listOf(*arrayOf(1))", "a in xs"],
  Throws: [
    "1 / a",
    "n!!",
    "s as Any",
    "xs[0]",
    "s.toInt()",
    "xs.max()",
    "late",
    "xs.map { it + 1 }",
    "s.replace(s, s)",
  ],
  Changes: [
    ...["println()", "elsewhere()", "g()", "noisy", "lazily", "endless(a)", "withDefault()", "n ?: return"],
    ...["Counted()", "Started.size", "shape.sides", "shape.area()", '"$loud"', "s + loud", "setOf(shape)"],
    ...["xs.add(1)", "xs.random()", "xs.map { count++ }", "(1..2).toCollection(xs)", "s.mapTo(xs) { 1 }"],
  ],
}

test.each(Object.entries(cases).flatMap(([effect, values]) => values.map(code => [code, effect])))(
  "%s: %s",
  (code, effect) => expect(effectOfValue(code)).toBe(effect),
)
