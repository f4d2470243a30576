// The corners of class files that a library has to keep, against the compiler.

import { execFileSync } from "node:child_process"
import fs from "node:fs"
import os from "node:os"
import path from "node:path"
import { afterAll, describe, expect, test } from "vitest"
import { compilerCommand } from "../../scripts/kotlin-compiler"
import { kotlinAnalysis, symbolAt } from "../../src/analysis"
import { generateLibrary } from "../../src/cli/library"
import { jdk } from "../../src/libraries/jdk"
import { stateOf } from "../support/editor"
import { errorsIn } from "../support/libraries"
import { resolveAll } from "./oracle"

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "kotlin-corners-"))
afterAll(() => fs.rmSync(scratch, { recursive: true }))

const sources = {
  "Callback.java": "package base; public interface Callback<T> { void call(T a, int b); }",
  "Plugin.java": 'package base; public @interface Plugin { String value() default ""; }',
  "Yard.java": `package yard;
    import java.util.*;
    @base.Plugin("a") public class Yard<A> {
      public List items;
      public Map index() { return null; }
      public void fill(List from, Comparable by) {}
      public void on(Handler handler) {}
      public static Yard<String>.Shed<Long> shed() { return null; }
      public static Yard<String>.Gate gate() { return null; }
      public interface Handler extends base.Callback<String> {}
      public class Shed<B> { public A owner; public B size; }
      public class Gate { public A owner; }
    }`,
  "Garden.kt": `package garden
    annotation class Grown(val by: String)
    @Grown("a") class Garden<A>(val a: A) { inner class Bed<B>(val b: B) { val owner: A get() = a } }
    fun bed() = Garden("a").Bed(1L)
    @Deprecated("Too \\"old\\", at \\$1", ReplaceWith("bed()", "garden.bed")) fun plot() = bed()`,
}

for (const [name, text] of Object.entries(sources)) fs.writeFileSync(path.join(scratch, name), text)
execFileSync("javac", ["-nowarn", "-d", "classes", "Callback.java", "Plugin.java", "Yard.java"], { cwd: scratch })
execFileSync("java", [...compilerCommand, "Garden.kt", "-d", "classes"], { cwd: scratch })

const classes = path.join(scratch, "classes")
const base = path.join(scratch, "base")
fs.mkdirSync(base)
fs.renameSync(path.join(classes, "base"), path.join(base, "base"))

const [own, ofBase] = await Promise.all([classes, base].map(folder => generateLibrary({ paths: [folder] })))

const rows = [
  ['yard.items.add("a"); yard.items.add(null); val x = yard.items.size', "Int"],
  ['yard.index().put(1, "a"); yard.index()["b"] = 2; val x = yard.index().isEmpty()', "Boolean"],
  ['yard.fill(listOf("a"), 1); yard.items = mutableListOf(1); for (item in yard.items) { val x = "$item" }', "String"],
  ["yard.on { a, b -> }; yard.on(::take); val x = Yard.Handler { _, _ -> }", "Yard.Handler"],
  ["val f = { a: String, b: Int -> }; yard.on(f); val x = 1", "Int"],
  ["val x = Yard.shed().owner + Yard.shed().size", "String"],
  ["val x = Yard.shed().size + Yard.gate().owner.length", "Long"],
  ["val x = bed().owner", "String"],
].map(([code, type]) => {
  const text = `import garden.*\nimport yard.*\nfun take(a: String, b: Int) {}\nfun f(yard: Yard<Int>) {\n${code}\n}`
  return { name: "a.kt", code, text, type }
})

const compiled = resolveAll(rows, [classes, base])

describe.each([
  ["without the jar that it depends on", [jdk, own]],
  ["with that jar as a library of its own", [jdk, own, ofBase]],
])("a library %s", (_, libraries) => {
  test.each(compiled)("agrees with the compiler on $code", ({ text, type, errors, vars }) => {
    const x = text.search(/\bx\b/)
    expect([errors, vars.find(([from]) => from === x)[2].replaceAll("!", "")]).toEqual([[], type])
    const state = stateOf(text, kotlinAnalysis({ libraries, wholeProgram: true }))
    expect([errorsIn(text, { libraries }), symbolAt(state, x).type]).toEqual([[], type])
  })
})

const textOf = (packageName, name) => own.packages[packageName].find(([declared]) => declared === name)[1]

test("a class keeps the names of its annotations", () => {
  expect([textOf("yard", "Yard"), textOf("garden", "Garden")]).toEqual([
    expect.stringMatching(/^@Java @base.Plugin open class/),
    expect.stringMatching(/^@Grown class/),
  ])
})

test("a deprecation keeps its reason and its replacement", () => {
  expect(textOf("garden", "plot")).toContain('@Deprecated("Too \\"old\\", at \\$1",ReplaceWith("bed()","garden.bed"))')
})
