import { describe, expect, test } from "vitest"
import { symbolAt } from "../../src/analysis"
import { marksAmong, stateAmong } from "../support/modules"

describe("Parcelize", () => {
  const files = {
    "Api.kt": `annotation class Parcelize
      typealias Packed = Parcelize
      annotation class Plain
      interface Parcelable { fun describeContents(): Int }
      interface Named { val name: String }`,
  }

  test.each([
    ["@Parcelize class A : Parcelable", []],
    ["@Packed class A : Parcelable", []],
    ["@Parcelize sealed class A : Parcelable { object B : A() }", []],
    ["@Parcelize sealed interface A : Parcelable\nclass B : A", []],
    ["@Parcelize class A : Parcelable, Named", ["error missing-implementation A"]],
    ["@Plain class A : Parcelable", ["error missing-implementation A"]],
    ['@Suppress("unused") class A : Named', ["error missing-implementation A"]],
    ["import other.Magic\n@Magic class A : Named", ["warning missing-implementation A"]],
  ])("%s", (text, marks) => expect(marksAmong(text, files)).toEqual(marks))
})

describe("serialization", () => {
  const files = {
    "Api.kt": `annotation class Serializable
      annotation class MetaSerializable
      @MetaSerializable annotation class Stored
      annotation class Serializer(val forClass: kotlin.reflect.KClass<*>)
      interface KSerializer<T> { val descriptor: String }
      fun <T> write(serializer: KSerializer<T>) {}`,
  }

  test.each([
    "@Serializable class A\nval a = write(A.serializer())",
    "@Serializable class A\nval a = A.Companion.serializer()\nfun A.Companion.f() = serializer()",
    "@Serializable class A { companion object }\nval a = A.Companion.serializer()\nval b = A.serializer()",
    "@Serializable class A { companion object { val a = serializer() } }",
    "@Serializable class A { fun f() = serializer() }",
    "@Serializable object A\nval a = A.serializer()",
    "@Serializable enum class A { B }\nval a = A.serializer()",
    "@Stored class A\nval a = A.serializer()",
    "class A\n@Serializer(forClass = A::class) object B\nval a = write(B)\nval b = B.descriptor",
    "class A\n@Serializer(forClass = A::class) object B : KSerializer<A>",
  ])("%s", text => expect(marksAmong(text, files)).toEqual([]))

  test.each([
    ["class A { companion object }\nval a = A.serializer()", "serializer"],
    ["@Serializable class A { companion object }\nval a = A.other()", "other"],
  ])("adds no more: %s", (text, name) => expect(marksAmong(text, files)).toEqual([`error unresolved-member ${name}`]))
})

describe.each([
  ["its annotations", "tools", "@HasImplicitReceiver", "@SupportsKotlinAssignmentOverloading"],
  ["its classes", "org.gradle.api", "", ""],
])("Gradle, by %s", (_, home, onAction, onProperty) => {
  const files = {
    "Api.kt": `package ${home}
      import ${home}.provider.*
      annotation class HasImplicitReceiver
      ${onAction} fun interface Action<T> { fun execute(target: T) }
      interface Task { var group: String; val id: String; val title: Property<String>; val file: FileProperty }
      fun task(action: Action<Task>) {}`,
    "Provider.kt": `package ${home}.provider
      annotation class SupportsKotlinAssignmentOverloading
      ${onProperty} interface Property<T>
      interface FileProperty : Property<Int>`,
  }
  const inBody = code => `import ${home}.*\nfun Task.f() { ${code} }`

  test.each(['title = "Tea"', "this.file = 1", "title = emptyList()"])("assigns: %s", code => {
    expect(marksAmong(inBody(code), files)).toEqual([])
  })

  test("assigns no other `val`", () => {
    expect(marksAmong(inBody('id = "a"'), files)).toEqual(["error val-reassignment id"])
  })

  test.each(['group = "a"', 'it.group = "a"', 'task -> task.group = "a"'])("takes a lambda: %s", body => {
    const text = `import ${home}.*\nval a = task { ${body} }`
    expect(marksAmong(text, files)).toEqual([])
    expect(symbolAt(stateAmong(text, files), text.indexOf("group")).type).toBe("String")
  })
})

describe("generated code", () => {
  test.each(["R.string.title", "BuildConfig.DEBUG", "DaggerShop.create()", "CartFragmentDirections.toHome()"])(
    "%s needs no declaration",
    code => expect(marksAmong(`package shop\nval a = ${code}`)).toEqual([]),
  )

  test("needs a package or an import of Android", () => {
    expect(marksAmong("import android.app.Activity\nval a = R.id.list")).toEqual([])
    expect(marksAmong("val a = R.id.list")).toEqual(["error unresolved-name R"])
  })

  test("is no excuse for a type parameter", () => {
    expect(marksAmong("package shop\nfun f(a: R) {}")).toEqual(["error unresolved-name R"])
  })
})

describe("an opt-in", () => {
  const files = { "Api.kt": "@RequiresOptIn annotation class Risky\n@Risky fun leap() = 1" }

  test.each([
    [{}, ["error missing-opt-in leap"]],
    [{ wholeProgram: false }, ["warning missing-opt-in leap"]],
    [{ name: "app/src/main/kotlin/Main.kt" }, []],
  ])("may come from a build: %j", (options, marks) =>
    expect(marksAmong("val a = leap()", files, options)).toEqual(marks),
  )
})
