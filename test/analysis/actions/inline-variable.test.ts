import { expect, test } from "vitest"
import { inlineVariable } from "../../../src/analysis/actions/inline-variable"
import { checkNotOffered } from "./check"
import { bodyAfter, inFunction } from "./programs"

test.each([
  ["val ¦c = a * b\nprintln(c + 1)", "println(a * b + 1)"],
  ["¦val c = a + b\nprintln(c * c)", "println((a + b) * (a + b))"],
  ["val c = a - b\nprintln(¦c - c)", "println(a - b - (a - b))"],
  ["val ¦c = -a\nprintln(-c + c.toLong())", "println(-(-a) + (-a).toLong())"],
  ["val ¦c = if (a > b) a else b\nprintln(c + 1)", "println((if (a > b) a else b) + 1)"],
  ['val ¦c = a + b\nprintln("$c!")', 'println("${a + b}!")'],
  ['val ¦c = "Ada"\nprintln("Hi, $c!")', 'println("Hi, Ada!")'],
  ['val ¦c = "Ada"\nprintln("$a$c")', 'println("$a${"Ada"}")'],
  ["val ¦c = next()\nprintln(c)", "println(next())"],
  ["val ¦c = next()\nval d = a + 1\nprintln(d + c)", "val d = a + 1\nprintln(d + next())"],
  ["val ¦c = xs.filter { it > 0 }\nfor (x in c) println(x)", "for (x in xs.filter { it > 0 }) println(x)"],
  ["val ¦c = listOf(1)\nnext()\nprintln(c)", "next()\nprintln(listOf(1))"],
  ["val ¦c = xs.size\nprintln(c * c)", "println(xs.size * xs.size)"],
  ["val ¦c = 2 // twice\nxs.map { it * c }", "// twice\nxs.map { it * 2 }"],
  ["var ¦c: Int = 2\nprintln(c)", "println(2)"],
  [
    "val ¦c = when (a) {\n    1 -> 2\n    else -> 3\n}\nif (b > 0) {\n    println(c)\n}",
    "if (b > 0) {\n    println(when (a) {\n        1 -> 2\n        else -> 3\n    })\n}",
  ],
])("%j", (before, after) => expect(bodyAfter(inlineVariable, before)).toBe(after))

test.each([
  ["an effect twice", "val ¦c = next()\nprintln(c + c)"],
  ["an effect past another", "val ¦c = next()\nprintln(a)\nprintln(c)"],
  ["an effect into a branch", "val ¦c = next()\nif (a > 0) println(c)"],
  [
    "an effect into a safe assignment",
    "class A(var p: Int)\nval d: A? = listOf<A>().firstOrNull()\nval ¦c = next()\nd?.p = c",
  ],
  ["an effect into a loop", "val ¦c = next()\nwhile (c > a) return"],
  ["an effect into a lambda", "val ¦c = next()\nxs.map { c }"],
  ["a failure into a try", "val ¦c = s.toInt()\ntry { println(c) } catch (e: Exception) {}"],
  ["a read past a change", "val ¦c = count\nnext()\nprintln(c)"],
  ["a read past an assignment", "var i = 0\nval ¦c = i + 1\ni++\nprintln(c)"],
  ["a read into a loop that assigns", "var i = 0\nval ¦c = i + 1\nwhile (i < 3) {\n    println(c)\n    i++\n}"],
  ["a read into a closure", "var i = 0\nval ¦c = i\nval g = { c }\ni++\nprintln(g())"],
  ["a read past a closure's assignment", "var i = 0\nval g = { i++ }\nval ¦c = i\ng()\nprintln(c)"],
  [
    "a read into a closure that outlives a round",
    "var i = 0\nval gs = mutableListOf<() -> Int>()\nwhile (i++ < 3) {\n    val ¦c = i\n    gs.add { c }\n}",
  ],
  [
    "a read past a superclass's constructor",
    "open class A { init { next() } }\nval ¦c = count\nobject : A() { val d = c }",
  ],
  [
    "a read past the equals of a when",
    "val d = object { override fun equals(o: Any?) = next() > 0 }\nval ¦c = count\nwhen (d) { d -> println(c) }",
  ],
  ["a read into a lambda that its call runs after a change", "val ¦c = count\nxs.forEach { println(c); next() }"],
  ["a getter", "val ¦c = noisy\nprintln(c + c)"],
  ["a new object twice", "val ¦c = mutableListOf(1)\nc.add(2)\nprintln(c)"],
  ["a variable that is assigned", "var ¦c = 1\nc++\nprintln(c)"],
  ["a name that is hidden there", "val ¦c = a + 1\nxs.map { a -> a + c }"],
  ["an it that is hidden there", "xs.map {\n    val ¦c = it\n    xs.map { it + c }\n}"],
  ["a member of another receiver", 's.run {\n    val ¦c = length\n    "b".run { c }\n}'],
  ["a value of another type", "val ¦c: Long = 2000000000\nprintln(c + c)"],
  ["a literal that would become a Long", "val ¦c = 1\nprintln(listOf(1L).contains<Any>(c) to listOf(c, 2L))"],
  ["a smart cast's subject", "val ¦c = xs.firstOrNull()\nif (c != null) println(c + 1)"],
  ["a comment", "val ¦c /* why */ = 1\nprintln(c)"],
  ["a box that is compared", "val ¦c: Any = 1000\nprintln(c === c)"],
  ["an unused variable", "val ¦c = next()"],
])("not %s", (_, code) => checkNotOffered(inlineVariable, inFunction(code)))

test.each([
  ["a companion", "class C(val a: Int) { companion object { init { n++ } } }", "println(C(v).a)"],
  ["a superclass's companion", "open class B { companion object { init { n++ } } }\nclass C(a: Int) : B()", "C(v)"],
  ["an enum class", "enum class E { A; init { n++ } }", "println(E.entries.size + v)"],
])("not a read past the initializer of %s", (_, declarations, use) => {
  checkNotOffered(inlineVariable, `var n = 0\n${declarations}\nfun f() { val ¦v = n; ${use} }`)
})

test("not a read of a val past its assignment in a constructor", () => {
  checkNotOffered(inlineVariable, "class A { val x: Int; fun peek() = x; init { val ¦v = peek(); x = 5; println(v) } }")
})
