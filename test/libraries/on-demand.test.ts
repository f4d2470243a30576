import { afterEach, beforeEach, expect, test, vi } from "vitest"
import { analysisDiagnostics, fetchLibrary, kotlinAnalysis, lazyLibrary, symbolAt } from "../../src/analysis"
import { libraryOf } from "../../src/editor/snapshot"
import { coroutines } from "../../src/libraries/coroutines"
import { jdk } from "../../src/libraries/jdk"
import { splitLibrary } from "../../src/library-file/split"
import { libraryDoc } from "../../src/semantics/library/docs"
import { library } from "../../src/semantics/library/library"
import { labelsAt, resultsIn } from "../support/completion"
import { stateOf } from "../support/editor"

beforeEach(() => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] })
  vi.spyOn(console, "error").mockImplementation(() => {})
})
afterEach(() => void vi.useRealTimers().unstubAllGlobals().restoreAllMocks())

/** The extension for a library that is split, and the parts that it asked for. `answer` may spoil a part. */
function onDemand(file, answer = part => part) {
  const { index, parts } = splitLibrary(file)
  const asked = []
  const lazy = lazyLibrary(index, async name => answer(parts[name], asked.push(name)))
  return { asked, lazy, extensions: kotlinAnalysis({ libraries: [lazy], wholeProgram: true }) }
}

const errorsIn = state =>
  analysisDiagnostics(state)
    .filter(({ severity }) => severity === "error")
    .map(({ from, to }) => state.sliceDoc(from, to))

const typeOfX = state => symbolAt(state, state.doc.toString().indexOf("val x") + 4).type

const arrival = () => vi.advanceTimersByTimeAsync(0)

const dates = "import java.time.*\nval x = LocalDate.now().year\nval y = LocalDate.now().plusDay(1)"

test("a package is unknown until it has arrived, and is fetched once", async () => {
  const { asked, extensions } = onDemand(jdk)
  const state = stateOf(dates, extensions)
  expect([typeOfX(state), errorsIn(state)]).toEqual([null, []])
  await arrival()
  expect(asked).toEqual(["java.time"])
  // Its supertypes are in another package.
  errorsIn(state)
  await arrival()
  expect([typeOfX(state), errorsIn(state)]).toEqual(["Int", ["plusDay"]])
  expect(asked).toEqual([...new Set(asked)])
})

test("a file that imports nothing fetches nothing", async () => {
  const { asked, extensions } = onDemand(jdk)
  const code =
    'fun main() { val x = StringBuilder().append(Math.abs(1)); println(ArrayList(listOf(x)).sortedBy { "$it" }) }'
  expect(errorsIn(stateOf(code, extensions))).toEqual([])
  expect(labelsAt("fun main() { Sy¦ }", { extensions })).toContain("System")
  const ranked = resultsIn(stateOf('val text: String = "a".to¦', extensions)).flatMap(({ options }) => options)
  expect(ranked.map(({ label }) => label)).toContain("toBigDecimal")
  await arrival()
  expect(asked).toEqual([])
})

test("functions and extensions that are on their way are no errors", async () => {
  const { extensions } = onDemand(coroutines)
  const imports = "import kotlinx.coroutines.*\nimport kotlinx.coroutines.flow.*\n"
  const code = "fun main() = runBlocking { ensureActive(); val x = flowOf(1).drop(1).first(); channelFlow { send(x) } }"
  const state = stateOf(imports + code, extensions)
  for (let round = 0; round < 4; round++, await arrival()) expect(errorsIn(state)).toEqual([])
  expect(typeOfX(state)).toBe("Int")
})

test("what only the JVM has is not offered elsewhere, even before it has arrived", () => {
  const offered = platform => {
    const libraries = [lazyLibrary(splitLibrary(coroutines).index, () => new Promise(() => {}))]
    return libraryOf(stateOf("", kotlinAnalysis({ libraries, platform }))).namesIn("kotlinx.coroutines.channels")
  }
  expect(offered("jvm")).toEqual(expect.arrayContaining(["produce", "actor"]))
  expect(offered("js")).toContain("produce")
  expect(offered("js")).not.toContain("actor")
})

test.each([
  ["fails", () => Promise.reject(new Error("offline"))],
  ["gives something else", () => ({ error: 404 })],
  ["gives another package", () => coroutines],
  ["hangs", () => new Promise(() => {})],
])("a fetch that %s means unknown, and is tried again after a wait", async (_, spoil) => {
  const { asked, extensions } = onDemand(jdk, (part, count) => (count > 1 ? part : spoil()))
  const state = stateOf(dates, extensions)
  for (let round = 0; round < 2; round++, await arrival()) expect([typeOfX(state), errorsIn(state)]).toEqual([null, []])
  expect(asked).toEqual(["java.time"])
  await vi.runAllTimersAsync()
  typeOfX(state)
  await arrival()
  expect(typeOfX(state)).toBe("Int")
})

test("a bad part is reported once, however often it is asked for", async () => {
  const { asked, lazy, extensions } = onDemand(jdk, (part, count) => (count > 3 ? part : { error: 404 }))
  const state = stateOf(dates, extensions)
  const failing = []
  for (let round = 0; round < 4; round++) {
    typeOfX(state)
    await vi.runAllTimersAsync()
    failing.push(lazy.isFailing)
  }
  expect([asked, failing]).toEqual([Array(4).fill("java.time"), [true, true, true, false]])
  expect(vi.mocked(console.error).mock.calls).toEqual([
    ['The part "java.time" of a Kotlin library did not load.', expect.any(TypeError)],
  ])
})

test("a part that comes after its time is up is still taken", async () => {
  const { lazy, extensions } = onDemand(jdk, part => new Promise(resolve => setTimeout(resolve, 45_000, part)))
  const state = stateOf(dates, extensions)
  typeOfX(state)
  await vi.advanceTimersByTimeAsync(40_000)
  expect(lazy.isFailing).toBe(true)
  await vi.advanceTimersByTimeAsync(5_000)
  expect([lazy.isFailing, typeOfX(state)]).toEqual([false, "Int"])
})

const greetings = {
  ...coroutines,
  packages: { hello: [["greet", "fun greet(name:String):Int"]] },
  docs: { hello: { "greet(String)": "Says hello." } },
}

test("KDoc is fetched only when it is asked for, and again after a failure", async () => {
  const { asked, extensions } = onDemand(greetings, (part, count) => (count === 2 ? Promise.reject(new Error()) : part))
  const state = stateOf("val x = hello.greet()", extensions)
  typeOfX(state)
  await arrival()
  expect(asked).toEqual(["hello"])
  const [greet] = libraryOf(state).named("hello", "greet")
  expect([await libraryDoc(greet), await libraryDoc(greet)]).toEqual([undefined, "Says hello."])
  expect(console.error).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('"hello-docs"'), expect.any(Error))
})

test("the standard library's KDoc is that of the overload", async () => {
  const docs = await Promise.all(library.named("kotlin.collections", "listOf").map(libraryDoc))
  expect(docs.filter(doc => /read-only list/.test(doc))).toHaveLength(3)
  expect(new Set(docs).size).toBe(3)
})

function serve(files) {
  vi.stubGlobal("fetch", async url => {
    const body = files[url.pathname]
    return new Response(typeof body === "string" ? body : JSON.stringify(body), { status: body ? 200 : 404 })
  })
}

test("fetchLibrary takes a whole file, or an index with its parts in a folder", async () => {
  const { index, parts } = splitLibrary(greetings)
  serve({ "/whole.json": greetings, "/a/split.json": index, "/a/split/hello.json": parts.hello })
  for (const path of ["/whole.json", "/a/split.json"]) {
    const libraries = [await fetchLibrary(`https://example.test${path}`)]
    const state = stateOf('val x = hello.greet("")', kotlinAnalysis({ libraries }))
    await vi.waitFor(() => expect(typeOfX(state)).toBe("Int"), { timeout: 60_000 })
  }
})

test.each([
  ["/missing.json", /missing.json did not load: HTTP 404/],
  ["/page.html", /page.html is not JSON/],
  ["/other.json", /not a Kotlin library/],
])("fetchLibrary says what is wrong with %s", async (path, message) => {
  serve({ "/page.html": "<p>", "/other.json": {} })
  await expect(fetchLibrary(`https://example.test${path}`)).rejects.toThrow(message)
})

test.each([
  ["before its response", () => new Promise(() => {})],
  ["in its body", async () => new Response(new ReadableStream())],
])("fetchLibrary gives up a request that hangs %s", async (_, respond) => {
  const fetch = vi.fn(respond)
  vi.stubGlobal("fetch", fetch)
  const failure = fetchLibrary("https://example.test/a.json").catch(error => error.message)
  await vi.advanceTimersByTimeAsync(30_000)
  expect([await failure, fetch.mock.calls[0][1].signal.aborted]).toEqual([expect.stringContaining("30 seconds"), true])
})

test("fetchLibrary waits for a file that keeps coming, in pieces that split its characters", async () => {
  const library = { ...greetings, docs: { hello: { "greet(String)": "Grüßt." } } }
  const bytes = [...new TextEncoder().encode(`\uFEFF${JSON.stringify(library)}`)]
  async function pull(stream) {
    await new Promise(resolve => setTimeout(resolve, 20_000))
    if (bytes.length) stream.enqueue(Uint8Array.of(bytes.shift()))
    else stream.close()
  }
  vi.stubGlobal("fetch", async () => new Response(new ReadableStream({ pull })))
  const fetched = fetchLibrary("https://example.test/a.json")
  await vi.runAllTimersAsync()
  expect(await fetched).toEqual(library)
})
