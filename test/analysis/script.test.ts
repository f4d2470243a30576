import { afterEach, describe, expect, test, vi } from "vitest"
import { analysisDiagnostics, kotlinAnalysis, symbolAt } from "../../src/analysis"
import { inEnglish } from "../../src/report/message"
import { renameAtCursor, doubtsAtCursor } from "../support/analysis"
import { labelsAt } from "../support/completion"
import { stateOf } from "../support/editor"

const api = `package shop
class Project { var version = ""; val size = 1; fun dependencies(block: Dependencies.() -> Unit) {} }
class Settings { val size = 1L; val locale = "en" }
class Dependencies { fun add(name: String) {} }
class Log { fun info(text: String) {} }
fun Project.describe() = 1.0`

const host = {
  implicitReceivers: ["shop.Project", "shop.Settings"],
  providedProperties: { log: "shop.Log", logs: "kotlin.collections.List<shop.Log?>" },
  defaultImports: ["shop.*", "kotlin.math.sqrt"],
}

const analysis = script => kotlinAnalysis({ otherFiles: [api], script })

function typeAt(code, script = host) {
  const state = stateOf(code, analysis(script))
  return symbolAt(state, state.selection.main.head).type
}

function errorsIn(code, script = host) {
  const state = stateOf(code, analysis(script))
  const errors = analysisDiagnostics(state).filter(({ severity }) => severity === "error")
  return errors.map(({ code, from, to }) => `${code} ${state.sliceDoc(from, to)}`)
}

afterEach(() => vi.restoreAllMocks())

describe.each(["", "package mine\n"])("a script that starts with %j", header => {
  test.each([
    ["¦version", "String"],
    ["¦size", "Int"],
    ["¦locale", "String"],
    ["val ¦a = this", "Project"],
    ["this.¦version", "String"],
    ["¦describe()", "Double"],
    ["¦logs", "List<Log?>"],
    ["¦sqrt(2.0)", "Double"],
    ["val ¦a = Log()", "Log"],
    ["fun f() = ¦version", "String"],
    ["val version = 1\n¦version", "Int"],
    ["val log = 1\n¦log", "Int"],
  ])("knows %j", (code, type) => expect(typeAt(header + code)).toBe(type))

  test("has no error for what its host provides", () => {
    expect(errorsIn(`${header}version = "1"\ndependencies { add("a") }\nlog.info(this.version)`)).toEqual([])
  })

  test("has its own declarations on `this`", () => {
    expect(errorsIn(`${header}val a = 1\nthis.a + this.b`)).toEqual(["unresolved-member b"])
  })

  test.each([
    ["version = 1", "type-mismatch 1"],
    ['versoin = "1"', "unresolved-name versoin"],
    ['dependencies { ad("a") }', "unresolved-name ad"],
    ['log.warn("a")', "unresolved-member warn"],
    ["log = Log()", "val-reassignment log"],
    ["fun f() {}\nval a = f(1)", "wrong-arguments 1"],
  ])("has an error in %j", (code, error) => expect(errorsIn(header + code)).toEqual([error]))

  test.each([
    ["ver¦", "version"],
    ["this.¦", "dependencies"],
    ["lo¦", "log"],
    ["dependencies { a¦ }", "add"],
  ])("completes %j", (code, label) => {
    expect(labelsAt(header + code, { extensions: analysis(host) }).filter(each => each === label)).toEqual([label])
  })
})

describe("a name in the configuration that does not resolve", () => {
  test.each([
    [{ implicitReceivers: ["shop.Projekt"] }, 'version = "1"\nthis.anything()', "shop.Projekt"],
    [{ providedProperties: { log: "shop.Logg" } }, "log.anything()", "shop.Logg"],
    [{ providedProperties: { logs: "List<shop.Lag>" } }, "logs[0].anything()", "shop.Lag"],
    [{ defaultImports: ["shopp.*"] }, "val a: Log = Log()", "shopp"],
    [{ defaultImports: ["shop.Nope"] }, "Nope().anything()", "shop.Nope"],
  ])("in %j goes to the console once, and the script has no error", (script, code, name) => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {})
    expect([...errorsIn(code, script), ...errorsIn(`${code}\n`, { ...script })]).toEqual([])
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining(` ${name},`))
  })

  test("is not seen in a right one", () => {
    const warn = vi.spyOn(console, "warn")
    errorsIn("", { ...host, defaultImports: ["shop.*", "kotlin.math.*", "kotlin.time.Duration.Companion.seconds"] })
    expect(warn).not.toHaveBeenCalled()
  })
})

describe("a notebook's cell", () => {
  test.each([
    [["val a = 1", 'val a = ""'], "¦a", "String"],
    [["val a = 1", "val b = a", 'val a = ""'], "¦b", "Int"],
    [["val a = 1"], 'val a = ""\n¦a', "String"],
    [['val a = 1\nval a = ""'], "¦a", "String"],
    [[], 'val a = 1\nval a = ""\n¦a\nval a = 1L', "String"],
    [["val a = 1"], "val ¦a = a * 1.5", "Double"],
    [["fun f() = 1", 'fun f() = ""'], "¦f()", "String"],
    [["fun f(a: Int) = 1", 'fun f(a: String) = ""'], "¦f(1)", "Int"],
    [["class A(val x: Int)", "class A(val x: Long)"], "A(1).¦x", "Long"],
    [["import kotlin.math.PI"], "¦PI", "Double"],
    [["import kotlin.math.*", "val b = abs(1)"], "¦b", "Int"],
    [["import kotlin.math.E as c", "import kotlin.Int.Companion.MAX_VALUE as c"], "¦c", "Int"],
  ])("after %j takes %j for %s", (earlierCells, code, type) => expect(typeAt(code, { earlierCells })).toBe(type))

  test.each([
    [["val a = 1"], "val a = 2\nclass B", []],
    [["val a = 1"], "b", ["unresolved-name b"]],
    [["val a = 1"], "a = 2", ["val-reassignment a"]],
    [["var a: Int? = 1"], "a = null", []],
    [["%use plots"], "plot()", []],
    [["import unknown.*"], "plot()", []],
    [["fu plot( {"], "plot()\nb", ["unresolved-name b"]],
  ])("after %j has in %j the errors %j", (earlierCells, code, errors) => {
    expect(errorsIn(code, { earlierCells })).toEqual(errors)
  })

  test("offers a name that was declared twice once", () => {
    const extensions = analysis({ earlierCells: ["val total = 1", "val total = 2"] })
    expect(labelsAt("tot¦", { extensions }).filter(label => label === "total")).toEqual(["total"])
  })

  test("renames what it declares, with a warning for later cells, and nothing of an earlier one", () => {
    const stateFor = code => stateOf(code, analysis({ ...host, earlierCells: ["val a = 1"] }))
    const state = stateFor("val ¦b = a\nb")
    expect(renameAtCursor(state, "c").newDoc.toString()).toBe("val c = a\nc")
    expect(doubtsAtCursor(state).map(inEnglish)).toEqual(["Uses in other files will not be renamed"])
    expect(inEnglish(renameAtCursor(stateFor("¦a"), "c").refusal)).toBe("'a' is declared elsewhere")
    expect(renameAtCursor(stateFor("val ¦b = 1\nlog"), "log").refusal).toBeDefined()
  })
})
