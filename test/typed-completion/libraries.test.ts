import { describe, expect, test } from "vitest"
import { kotlinAnalysis, lazyLibrary } from "../../src/analysis"
import { snapshotOf } from "../../src/editor/snapshot"
import { importsFor } from "../../src/edits"
import { coroutines } from "../../src/libraries/coroutines"
import { jdk } from "../../src/libraries/jdk"
import { splitLibrary } from "../../src/library-file/split"
import { fullEngine } from "../../src/semantics/inference"
import { offered, pick, resultsIn } from "../support/completion"
import { stateOf } from "../support/editor"

const shop =
  "package shop\nclass Basket { companion object { fun empty() = Basket() } }\nprivate class Bank\nfun Int.euros() = 1"
const analysis = kotlinAnalysis({ libraries: [jdk, coroutines], otherFiles: [shop] })

/** What the list shows by itself. */
const listed = (code, extension = analysis) => resultsIn(stateOf(code, extension)).flatMap(({ options }) => options)

test.each([
  ["import java.time.*\nval a = LocalDate.¦", "now of parse MAX", "plusDays let Companion"],
  ["import java.time.*\nval a = LocalDate.now().¦", "plusDays year dayOfWeek isLeapYear let", "now MAX"],
  ["import java.io.File\nfun f(a: File) = a.¦", "name readText toPath", "separator"],
  ["val a = System.¦", "out getenv currentTimeMillis", "toString"],
  ["import java.util.Map\nval a = Map.¦", "Entry of", "size"],
  ["import java.¦", "time util", "LocalDate"],
  ["import java.time.¦", "format LocalDate", "Ser"],
  ["import java.lang.Math.¦", "PI floorMod", "toString"],
  ["val a = java.time.Lo¦", "LocalDate", "Long"],
  ["import kotlinx.coroutines.*\nfun f() = runBlocking { delay(1); la¦ }", "launch", ""],
  ["fun f(a: List<Int>) = a.as¦", "asFlow asSequence", "async"],
  ["import java.awt.*\nfun f(a: Graphics, b: List<Int>) = a.¦", "drawLine color", "size"],
  ["import java.awt.*\nfun f(a: Graphics, b: List<Int>) = b.¦", "size first", "addItem"],
  ["@OptIn(ExperimentalC¦) fun f() {}", "ExperimentalCoroutinesApi", ""],
  ["val a = ExperimentalC¦", "", "ExperimentalCoroutinesApi"],
  ["val a = Lo¦", "LocalDate Long", ""],
  ["val a = lo¦", "Long", "LocalDate"],
  ["val a = Ba¦", "Basket Base64", "Bank"],
  ["val a = Duration.¦", "ofSeconds INFINITE", "toMillis"],
  ["class Duration\nval a = Duration.¦", "", "ofSeconds"],
  ['@Deprecated("", level = DeprecationLevel.HIDDEN) fun gone() {}\nfun goal() = go¦', "goal", "gone"],
  ["class A : Runnable { override r¦ }", "run", ""],
])("in %j", (code, present, absent) => {
  const labels = listed(code).map(({ label }) => label)
  expect(present.split(" ").filter(name => name && !labels.includes(name))).toEqual([])
  expect(absent.split(" ").filter(name => labels.includes(name))).toEqual([])
})

test.each([
  ["val a = LocalD¦", "LocalDate", "import java.time.LocalDate\n\nval a = LocalDate¦"],
  ["val a = Duration.of¦", "ofSeconds", "import java.time.Duration\n\nval a = Duration.ofSeconds(¦)"],
  ["val a = Duration.IN¦", "INFINITE", "import kotlin.time.Duration\n\nval a = Duration.INFINITE¦"],
  ["val a = Inst¦.now()", "Instant", "import java.time.Instant\n\nval a = Instant¦.now()"],
  ["val a = Rand¦()", "Random", "import java.util.Random\n\nval a = Random¦()"],
  ["val a = Rand¦.nextInt()", "Random", "import kotlin.random.Random\n\nval a = Random¦.nextInt()"],
  [
    "import java.time.Year\nval a: Dur¦",
    "Duration",
    "import java.time.Duration\nimport java.time.Year\nval a: Duration¦",
  ],
  ["val a = Basket.¦", "empty", "import shop.Basket\n\nval a = Basket.empty()¦"],
  ["val a = 5.eu¦", "euros", "import shop.euros\n\nval a = 5.euros()¦"],
])("picking in %j", (code, label, expected) => expect(pick(stateOf(code, analysis), label)).toBe(expected))

test.each([
  ["import java.time.*\nval a = LocalDate.now().ye¦", "year", ": Int", "property"],
  ["import java.time.*\nval a = LocalDate.now().plusD¦", "plusDays", "(daysToAdd: Long): LocalDate", "method"],
  ["fun f(a: Thread) = a.sto¦", "stop", "()", "method deprecated"],
])("%j shows %s as Kotlin sees it", (code, label, detail, type) => {
  expect(offered(stateOf(code, analysis), label).option).toMatchObject({ detail, type })
})

test("a list that was too early for a library's classes is asked for again", () => {
  const [added] = resultsIn(stateOf("val a = L¦", analysis)).filter(({ options }) =>
    options.some(each => each.label === "Long"),
  )
  const state = stateOf("val a = Lo¦", analysis)
  expect(added.update(added, added.from, state.doc.length, { state, pos: state.doc.length })).toBeNull()
})

test("the names of a package are offered without fetching it", () => {
  const fetched = []
  const library = lazyLibrary(splitLibrary(jdk).index, part => new Promise(() => fetched.push(part)))
  const extension = kotlinAnalysis({ libraries: [library] })
  expect(pick(stateOf("val a = LocalD¦", extension), "LocalDate")).toBe(
    "import java.time.LocalDate\n\nval a = LocalDate¦",
  )
  expect(listed("val a = listOf(1).f¦", extension).map(({ label }) => label)).toContain("first")
  expect(fetched).toEqual([])
})

describe("the import that a name lacks", () => {
  test.each([
    ["val a = ¦Instant.now()", ["java.time.Instant"]],
    ["val a = ¦Duration.ofSeconds(1)", ["java.time.Duration"]],
    ["val a = ¦Duration.INFINITE", ["kotlin.time.Duration"]],
    ["val a = ¦Duration.nothing()", []],
    ["val a: ¦Duration", ["kotlin.time.Duration", "java.time.Duration"]],
    ["val a: ¦Duration = Duration.ofSeconds(1)", ["java.time.Duration"]],
    ["val a = ¦Random()", ["java.util.Random"]],
    ["val a = ¦Random(1)", ["kotlin.random.Random", "java.util.Random"]],
    ["val a = ¦Random.nextInt()", ["kotlin.random.Random"]],
    ["val a = ¦Scanner(System.`in`)", ["java.util.Scanner"]],
    ["val a = ¦File::class", ["java.io.File"]],
    ["val a: ¦Flow<Int>", ["kotlinx.coroutines.flow.Flow"]],
    ["suspend fun f() = ¦delay(1)", ["kotlinx.coroutines.delay"]],
    ["import kotlinx.coroutines.runBlocking\nval a = runBlocking { ¦launch {} }", ["kotlinx.coroutines.launch"]],
    ["val a = ¦launch {}", []],
    ["val a = 2.0.¦pow(2)", ["kotlin.math.pow"]],
    ['val a = "".¦pow(2)', []],
    ["val a = 5.¦seconds", ["kotlin.time.Duration.Companion.seconds"]],
    ["val a = ¦Basket.empty()", ["shop.Basket"]],
    ["val a = ¦Bank()", []],
  ])("in %j", (code, paths) => {
    const state = stateOf(code, analysis)
    const { head } = state.selection.main
    expect(importsFor(snapshotOf(state).sourceAt(head, fullEngine).root.innermostAt(head))).toEqual(paths)
  })
})
