import { describe, expect, test } from "vitest"
import { symbolAt } from "../../src/analysis"
import { marksAmong, stateAmong } from "../support/modules"

describe("`expect` and `actual`", () => {
  test.each([
    [
      "a member",
      "expect class A { fun f(a: Int = 0) }",
      "actual class A { actual fun f(a: Int) {} }",
      "fun g(a: A) = a.f()",
    ],
    ["a function", "expect fun f(a: Int = 0)", "actual fun f(a: Int) {}", "val a = f()"],
    ["a constructor", "expect class A(a: Int = 0)", "actual class A actual constructor(val a: Int)", "val a = A().a"],
    [
      "a second constructor",
      "expect class A { constructor(a: Int = 0) }",
      "actual class A { actual constructor(a: Int) }",
      "val a = A()",
    ],
    [
      "a generic class's member",
      "expect class A<T> { fun f(t: T, a: Int = 0) }",
      "actual class A<T> { actual fun f(t: T, a: Int) {} }",
      "fun g(a: A<Int>) = a.f(1)",
    ],
    [
      "an override",
      "expect interface A { fun f(a: Int = 0) }",
      "actual interface A { actual fun f(a: Int) }",
      "class B : A { override fun f(a: Int) {} }\nval b = B().f()",
    ],
  ])("give %s the default value of the `expect`", (_, common, jvm, text) => {
    const files = { "src/commonMain/A.kt": common, "src/jvmMain/A.kt": jvm }
    expect(marksAmong(text, files)).toEqual([])
    expect(marksAmong(text, { "src/jvmMain/A.kt": jvm })).toEqual([])
    expect(marksAmong(text, { ...files, "src/commonMain/A.kt": common.replace(" = 0", "") })).toHaveLength(1)
  })

  const clocks = {
    "src/commonMain/Clock.kt": "expect open class Clock()",
    "src/jvmMain/Clock.kt": "actual open class Clock : AutoCloseable { override fun close() {} }",
    "src/jsMain/Clock.kt": "actual open class Clock { fun tick() {} }",
  }

  test.each([
    ["src/jvmTest/A.kt", ["error unresolved-member tick"]],
    ["src/jsTest/A.kt", ["error unresolved-member close"]],
    ["Main.kt", ["error unresolved-member tick"]],
    ["src/nativeMain/A.kt", []],
  ])("give %s the members of its own `actual`", (name, marks) => {
    expect(marksAmong("fun f(clock: Clock) { clock.tick(); clock.close() }", clocks, { name })).toEqual(marks)
  })

  test("leave open whether a plain module has Android's `actual` or the JVM's", () => {
    const files = { ...clocks, "src/androidMain/Clock.kt": "actual open class Clock { fun wake() {} }" }
    expect(marksAmong("fun f(clock: Clock) = clock.wake()", files, { name: "app/src/test/A.kt" })).toEqual([])
  })

  test.each([
    ["core/tzfile/src/A.kt", "core/tzfile/test/B.kt", "core/common/src/A.kt", "core/jvm/src/A.kt"],
    ["core/commonKotlin/src/A.kt", "core/commonKotlin/test/B.kt", "core/common/src/A.kt", "core/jvm/src/A.kt"],
    ["src/skikoMain/A.kt", "src/skikoTest/B.kt", "src/commonMain/A.kt", "src/jvmMain/A.kt"],
  ])("take %s for a source set, since it stands among others", (own, name, common, jvm) => {
    const files = { [common]: "expect class A", [jvm]: "actual class A { fun close() {} }" }
    const text = "fun f(a: A) { a.tick(); a.wake() }"
    expect(marksAmong(text, files, { name })).toEqual([])
    const withOwn = { ...files, [own]: "actual class A { fun tick(a: Int) {} }" }
    expect(marksAmong(text, withOwn, { name })).toEqual([expect.stringContaining("wrong-arguments")])
  })

  test("count once among the cases of a sealed class, where another platform's do not count", () => {
    const files = {
      "src/commonMain/S.kt": "sealed class S\nexpect class A : S\nclass B : S()",
      "src/jvmMain/S.kt": "actual class A : S()",
      "src/jsMain/S.kt": "actual class A : S()\nclass C : S()",
    }
    expect(marksAmong("fun f(s: S) = when (s) { is A -> 1; is B -> 2 }", files)).toEqual([])
    expect(marksAmong("fun f(s: S) = when (s) { is B -> 2 }", files)).toEqual(["error missing-branch when"])
  })

  test("follow an alias", () => {
    const files = { "A.kt": "expect class Failure", "B.kt": "actual typealias Failure = java.io.IOException" }
    expect(marksAmong("val a: Failure = java.io.IOException()\nval b: Failure = 1", files)).toEqual([
      "error type-mismatch 1",
    ])
  })

  test.each([
    ["no `actual`", {}],
    ["several", { "B.kt": "actual class A { fun f() {} }", "C.kt": "actual class A" }],
  ])("leave a class unsure where there is %s", (_, actuals) => {
    const text = "fun g(a: A) = a.f()\nval b: Runnable = A()\nval c = A.create()\nval d: A.Inner? = null"
    expect(marksAmong(text, { "A.kt": "expect class A()", ...actuals })).toEqual([])
  })

  test("show common code the `expect`", () => {
    const state = stateAmong("val a = Clock()", clocks, { name: "src/commonTest/A.kt" })
    expect(symbolAt(state, 9).elsewhere.file).toBe("src/commonMain/Clock.kt")
  })
})

describe("a name that two files declare", () => {
  const carts = { "a/Cart.kt": "class Cart { fun a() {} }", "b/Cart.kt": "class Cart { fun b() {} }" }

  test("may mean either", () => {
    expect(marksAmong("fun f(cart: Cart) { cart.a(); cart.b(); Cart().a(); Cart().b() }", carts)).toEqual([])
    const values = { "a/A.kt": "val v = 1\nfun f() = 1", "b/B.kt": 'val v = ""\nfun f() = ""' }
    expect(marksAmong("val a: Int = v\nval b: String = v\nval c: Int = f()\nval d: String = f()", values)).toEqual([])
  })

  test.each([
    ["android.os", []],
    ["javax.inject", []],
    ["shop.os", ["error final-supertype Handler"]],
  ])("may be a stub for a platform's class, in %s", (name, marks) => {
    const stub = { "fakes/Handler.kt": `package ${name}\nclass Handler` }
    expect(marksAmong(`import ${name}.Handler\nclass A : Handler()`, stub)).toEqual(marks)
  })

  test("leads to the nearest", () => {
    expect(symbolAt(stateAmong("val a = Cart()", carts, { name: "b/Main.kt" }), 9).elsewhere.file).toBe("b/Cart.kt")
  })

  test.each(["jsMain", "nonJvmMain"])("is certain where the other is in %s, and so not for the JVM", set => {
    const files = { "src/jvmMain/Cart.kt": carts["a/Cart.kt"], [`src/${set}/Cart.kt`]: carts["b/Cart.kt"] }
    expect(marksAmong("fun f(cart: Cart) { cart.a(); cart.b() }", files)).toEqual(["error unresolved-member b"])
  })

  test.each([
    ["class Cart", "class Cart", ["warning redeclaration Cart"]],
    ["typealias Cart = Int", "object Cart", ["warning redeclaration Cart"]],
    ["fun f(a: Int) {}", "fun f(b: Int) {}", ["warning redeclaration f"]],
    ["val a = 1", "val a = 2", ["warning redeclaration a"]],
    ["fun f(a: Int) {}", "fun f(a: Long) {}", []],
    ["fun main() {}", "fun main() {}", []],
    ["private fun f() {}", "private fun f() {}", []],
    ["package a\nclass Cart", "package b\nclass Cart", []],
    ["actual class Cart", "expect class Cart", []],
  ])("is pointed out: %s, %s", (text, other, marks) => {
    expect(marksAmong(text, { "Other.kt": other })).toEqual(marks)
  })
})

describe("a script that asks its host for more", () => {
  test("has the names of a dependency, in later cells too", () => {
    const cell = '@file:DependsOn("org.example:plots:1.0")'
    expect(marksAmong(`${cell}\nval a = plot()`)).toEqual([])
    expect(marksAmong("plot()", {}, { script: { earlierCells: [cell] } })).toEqual([])
    expect(marksAmong("plot()", {}, { script: { earlierCells: ["1"] } })).toEqual(["error unresolved-name plot"])
  })
})

describe("a file's name", () => {
  const text = "package a\nval b = supplied"

  test.each([
    "src/commonMain/kotlin/A.kt",
    "lib/src/nativeTest/kotlin/A.kt",
    "src\\iosArm64Main\\kotlin\\A.kt",
    "core/native/src/A.kt",
    "src/nonJvmMain/A.kt",
    "src/zlibMain/A.kt",
    "io/posix/test/A.kt",
    "build.gradle.kts",
    "tools/report.main.kts",
  ])("%s says that names come from elsewhere", name => expect(marksAmong(text, {}, { name })).toEqual([]))

  test.each([
    "A.kt",
    "src/main/kotlin/A.kt",
    "src/jvmMain/A.kt",
    "src/functionalTest/A.kt",
    "common/src/main/A.kt",
    "src/androidUnitTest/A.kt",
  ])("%s does not", name => expect(marksAmong(text, {}, { name })).toEqual(["error unresolved-name supplied"]))

  test("says that a class may be Java's, where it shows a build", () => {
    const text = "package a\nval b = Legacy()\nfun f(c: Legacy) = StringBuilder(1, 2)"
    expect(marksAmong(text, {}, { name: "src/main/kotlin/A.kt" }).map(mark => mark.split(" ")[0])).toEqual([
      "warning",
      "warning",
      "error",
    ])
  })

  test.each([
    ["src/jsMain/A.kt", "console"],
    ["src/commonMain/A.kt", "String.CASE_INSENSITIVE_ORDER"],
  ])("%s has another library than the JVM's", (name, code) => {
    const text = `val a = ${code}\nfun <T> f(list: List<T>) = list.toTypedArray()`
    expect(marksAmong(text, {}, { name })).toEqual([])
    expect(marksAmong(text, {}, { name: "src/jvmMain/A.kt" })).not.toEqual([])
  })

  test("says that a builder may be generated, where it shows a build", () => {
    const text = "package a\nval b = person { }\nval c = buildJsonString(1) { }"
    expect(marksAmong(text, {}, { name: "src/main/kotlin/A.kt" })).toEqual([
      "warning unresolved-name person",
      "error unresolved-name buildJsonString",
    ])
  })

  test.each([
    ["src/jvmMain/A.kt", ["error invalid-class value"]],
    ["src/commonMain/A.kt", []],
    ["A.kt", []],
  ])("%s says whether the JVM's rules hold in a part of a program", (name, marks) => {
    expect(marksAmong("value class A(val a: Int)", {}, { name, wholeProgram: false })).toEqual(marks)
  })

  test.each([
    ["src/jvmMain/A.kt", ["error invalid-modifier inline"]],
    ["src/jsMain/A.kt", []],
    ["src/nativeMain/A.kt", []],
  ])("%s says whether a local function can be inline", (name, marks) => {
    expect(marksAmong("fun f() { inline fun g(h: () -> Int) = h() }", {}, { name })).toEqual(marks)
  })

  test("gives a build script a receiver", () => {
    const text = 'apply(plugin = "java")\nprintln(this.name)\nval a: Int = ""'
    expect(marksAmong(text, {}, { name: "build.gradle.kts" })).toEqual(['error type-mismatch ""'])
  })
})
