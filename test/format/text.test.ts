import fs from "node:fs"
import fc from "fast-check"
import { describe, expect, test } from "vitest"
import { formatKotlin } from "../../src/format"
import { parser } from "../../src/parser"

const formats = (before, after) => expect(formatKotlin(before)).toBe(after)

test.each([
  ["val a=1+2*-3", "val a = 1 + 2 * -3"],
  ["val b = ! a&&i ++ in 1 .. 10", "val b = !a && i++ in 1..10"],
  ["val c = a ?. b !! . c [ 0 ]?:d as?E", "val c = a?.b!!.c[0] ?: d as? E"],
  ["val d = f ( a ,b=* c ){x->x}", "val d = f(a, b = *c) { x -> x }"],
  ["val e = listOf( A :: b,::c )", "val e = listOf(A::b, ::c)"],
  ["val f :Map < A,* > ?=null", "val f: Map<A, *>? = null"],
  ["val g:suspend A . (B)->C = {}", "val g: suspend A.(B) -> C = {}"],
  ["val h = run outer@ {return@outer 1}", "val h = run outer@{ return@outer 1 }"],
  ["fun<T:Any>T ? . f (a :T)where T:B{  }", "fun <T : Any> T?.f(a: T) where T : B { }"],
  ["class A <T> private  constructor (val a:T):B (),C by c", "class A<T> private constructor(val a: T) : B(), C by c"],
  ["class A { constructor (a:Int):this () }", "class A { constructor(a: Int) : this() }"],
  ['@get : JvmName ( "a" )  val a = object:B{}', '@get:JvmName("a") val a = object : B {}'],
  ["if(a){b()}else if(c)d();while(e){}", "if (a) { b() } else if (c) d(); while (e) {}"],
  ["try{a()}catch(e:E){}finally{}", "try { a() } catch (e: E) {} finally {}"],
  ["val a = 1// one", "val a = 1 // one"],
  ["f(/* a */ 1,   /* b */2)", "f(/* a */ 1, /* b */2)"],
  ["val a = - -1 +  + +2", "val a = - -1 + + +2"],
  ["val a = 0.1 .. .5", "val a = 0.1.. .5"],
])("%s", (before, after) => formats(before, `${after}\n`))

test("braces and `else` go on the line before them", () =>
  formats(
    "class A\n{\nfun f()\n{\nif (a)\n{\nb()\n}\nelse\n{\nc()\n}\ndo\n{\n}\nwhile (a)\n}\n}",
    "class A {\n    fun f() {\n        if (a) {\n            b()\n        } else {\n            c()\n        }\n" +
      "        do {\n        } while (a)\n    }\n}\n",
  ))

test("but not onto a comment's", () => formats("fun f() // why\n{\n}", "fun f() // why\n{\n}\n"))

test("blank lines and the ends of lines are tidied", () =>
  formats(
    "\n\npackage a\nimport b.C  \nimport d.E\nfun f() { // g \n  \n\n\n  g()\n\n}\n\n\n",
    "package a\n\nimport b.C\nimport d.E\n\nfun f() { // g\n\n    g()\n}\n",
  ))

test("a comment's stars line up, its other lines move along, and code that is commented out stays", () =>
  formats(
    "class A {\n/**\n      * Doc\n*/\n  /* a\n     b */\n//  val c = 1\n // d\n}",
    "class A {\n    /**\n     * Doc\n     */\n    /* a\n       b */\n//  val c = 1\n    // d\n}\n",
  ))

test("the inside of a string stays", () => {
  const string = '"""  \n a  ${ b+1 }\n\n\n   """'
  formats(`fun f() {\nval a=${string}\n}`, `fun f() {\n    val a = ${string}\n}\n`)
})

test("what lies between the formatter's tags stays", () => {
  const table = "// @formatter:off\nval a  =  1  \n\n\n  val bb = 2\n// @formatter:on\n"
  formats(`val c=3\n${table}val d=4`, `val c = 3\n${table}val d = 4\n`)
  formats("val a=1\n// @formatter:off\nval b=2", "val a = 1\n// @formatter:off\nval b=2")
})

describe("a syntax error", () => {
  test("leaves its declaration as it is", () =>
    formats(
      "class A{\nval a=1\n  fun f( ){ val =2 }\nval b=2\n}",
      "class A {\n    val a = 1\n  fun f( ){ val =2 }\n    val b = 2\n}\n",
    ))

  test.each(["fun f(){\nval a=1\nfun g(){}", "class A{\nfun f(){}}\n  val a=1\n}"])(
    "in brackets leaves all: %j",
    text => formats(text, text),
  )
})

test("a byte order mark and CRLF stay", () =>
  formats("\uFEFF\r\nfun f(){\r\ng()\r\n\r\n\r\ng()\r\n}", "\uFEFFfun f() {\r\n    g()\r\n\r\n    g()\r\n}\r\n"))

test("an empty text stays empty", () => formats("", ""))

test("the indent unit can be chosen", () =>
  expect(formatKotlin("fun f() {\n/*\n*/\ng()\n}", { indentUnit: "\t" })).toBe("fun f() {\n\t/*\n\t */\n\tg()\n}\n"))

test("bad input gets a clear error", () => {
  expect(() => formatKotlin(1)).toThrow("the text has to be a string")
  expect(() => formatKotlin("", { indent: 2 })).toThrow("there is no option `indent`")
  expect(() => formatKotlin("", { indentUnit: 2 })).toThrow("`indentUnit` has to be spaces or tabs")
})

describe("on the samples", () => {
  const samples = fs.readdirSync("samples").map(name => fs.readFileSync(`samples/${name}`, "utf8"))
  // A path is one token unless there is space in it.
  const meaningOf = text => [text.replace(/\s/g, ""), String(parser.parse(text)).replaceAll(',".",PackagePath', "")]

  test("the conventions are already kept", () => {
    const text = fs.readFileSync("samples/conventions.kt", "utf8")
    formats(text, text)
  })

  test("any edit is formatted to the same tokens and tree, and once is enough", () => {
    const edit = fc.tuple(
      fc.nat(),
      fc.nat(3),
      fc.constantFrom("", " ", "  ", "\n", "\n\n\n", "\t", "-", ".", "/* a */", "// b\n"),
    )
    const edited = (text, [at, length, insert]) =>
      text.slice(0, at % text.length) + insert + text.slice((at % text.length) + length)
    const property = fc.property(fc.constantFrom(...samples), fc.array(edit, { maxLength: 4 }), (sample, edits) => {
      const text = edits.reduce(edited, sample)
      const formatted = formatKotlin(text)
      expect(meaningOf(formatted)).toEqual(meaningOf(text))
      expect(formatKotlin(formatted)).toBe(formatted)
    })
    fc.assert(property, { seed: 1, numRuns: 200 })
  })
})
