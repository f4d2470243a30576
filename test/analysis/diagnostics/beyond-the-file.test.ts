// Declarations that look wrong, and are right by a plugin, another platform or a host.

import { expect, test } from "vitest"
import { kotlinAnalysis } from "../../../src/analysis"
import { analysisDiagnostics } from "../../../src/analysis/diagnostics"
import { stateOf } from "../../support/editor"

function errorsIn(code, config) {
  const diagnostics = analysisDiagnostics(stateOf(code, kotlinAnalysis(config)))
  return diagnostics.filter(({ severity }) => severity === "error").map(({ code }) => code)
}

const programs = {
  "all-open": `
    import web.Service
    @Service class Orders { fun count() = 0 }
    class CachedOrders : Orders() { override fun count() = 1 }`,
  serialization: `
    import kotlinx.serialization.Serializable
    @Serializable class Order(val id: Int)
    val companion = Order`,
  Compose: `
    import androidx.compose.runtime.*
    fun Card(content: @Composable () -> Unit) {}
    fun Card(content: () -> Unit) {}
    typealias Slot = @Composable () -> Unit
    fun Row(content: Slot) {}
    fun Row(content: () -> Unit) {}
    @Composable fun Counter() { var count by remember { mutableStateOf(0) } }`,
  expect: `
    expect class Clock(zone: Int) : Comparable<Clock> {
        constructor()
        val zone: Int
        fun now(): Long
    }
    expect var String.tag: Int`,
  actual: `
    actual class Clock { actual override fun tick() {} }`,
  "a supertype that nests a class": `
    import androidx.work.Worker
    class Sync : Worker() { override fun doWork(): Result = TODO() }`,
  "a package with a Sequence of its own": `
    import sql.*
    fun next(sequence: Sequence) {}`,
  "a script's host": `
    val version: String by project
    println(this)`,
}

test.each(Object.entries(programs))("%s gets no error alone", (_, code) => {
  expect(errorsIn(code, {})).toEqual([])
})

test.each(Object.entries(programs).filter(([, code]) => code.includes("import")))(
  "%s gets none in a whole program",
  (_, code) => {
    expect(errorsIn(code, { wholeProgram: true })).toEqual([])
  },
)

test("the rules of the JVM hold only there", () => {
  const code = `
    value class Id(val value: Int)
    class User(val name: String) { fun getName() = name }`
  expect(errorsIn(code, { wholeProgram: true })).toEqual(["invalid-class", "jvm-clash"])
  expect(errorsIn(code, { wholeProgram: true, platform: "js" })).toEqual([])
  expect(errorsIn(code, {})).toEqual([])
})

test("what is external needs no body or value", () => {
  const code = `
    external class Widget : Node {
        var title: String
        fun show(delay: Int = definedExternally)
    }
    external open class Node`
  expect(errorsIn(code, { platform: "js" })).toEqual([])
})
