// What JDK 18 to 25 and coroutines 1.9 to 1.11 add is no error, and takes nothing from the older ones.

import { describe, expect, test } from "vitest"
import { index } from "../../generated/libraries/jdk/on-demand"
import { kotlinAnalysis, lazyLibrary, symbolAt } from "../../src/analysis"
import { coroutines } from "../../src/libraries/coroutines"
import { jdk } from "../../src/libraries/jdk"
import { errorsIn } from "../support/libraries"
import { stateOf } from "../support/editor"

const packages = "java.net java.net.http java.nio.file java.time java.util java.util.concurrent java.util.stream"
const imports =
  [...packages.split(" "), "kotlinx.coroutines", "kotlinx.coroutines.flow"].map(name => `import ${name}.*\n`).join("") +
  "import kotlinx.coroutines.flow.Flow\n"

const onlyLater = [
  'fun f() = Thread.ofVirtual().name("a").start { }.join()',
  "fun f(t: Thread) = t.isVirtual && t.threadId() > 0 && t.join(Duration.ZERO)",
  "fun f() = Executors.newVirtualThreadPerTaskExecutor().use { it.submit { } }",
  "fun f() = HttpClient.newBuilder().localAddress(null).build().use { it.shutdown() }",
  "fun f(a: Future<Int>) = if (a.state() == Future.State.SUCCESS) a.resultNow() else 0",
  "fun f(a: LinkedHashMap<Int, Int>) = a.firstEntry().key + a.sequencedKeySet().first",
  "fun f(a: TreeSet<Int>): SequencedCollection<Int> = a.reversed()",
  "fun f(a: ArrayList<Int>): Int = a.first + a.getLast()",
  "fun f(a: Stream<Int>) = a.gather(Gatherers.windowFixed(2)).toList()",
  'fun f(a: Path) = a.resolve("b", "c") to Locale.of("en") to Math.clamp(1L, 0, 2)',
  'val a = SocketException("a", Exception()) to StackWalker.Option.DROP_METHOD_INFO',
  "val a = ScopedValue.newInstance<Int>() to IO.readln() to java.lang.foreign.Arena.ofAuto()",
  "abstract class Pool : AbstractExecutorService() { override fun close() {} }",
  "suspend fun f(a: Flow<Int>) = a.chunked(2).any { it.isEmpty() } to a.groupBy { it }",
  'val a = Dispatchers.IO.limitedParallelism(2, name = "a")',
  "fun f(a: CancellableContinuation<Int>) = a.resume(1) { cause, value, context -> }",
  "fun f(a: SharedFlow<Int>, b: CompletableDeferred<Int>) = a.asFlow() to b.asDeferred()",
]

const onlyOlder = [
  "fun f(a: Deque<Int>): List<Int> = a.reversed()",
  "abstract class Pool : AbstractExecutorService() { fun close() {} }",
  "class Worker : Thread() { val isVirtual = false }",
  "fun f(a: StackWalker.Option) = when (a) { StackWalker.Option.RETAIN_CLASS_REFERENCE -> 1\n" +
    "StackWalker.Option.SHOW_REFLECT_FRAMES, StackWalker.Option.SHOW_HIDDEN_FRAMES -> 2 }",
  "fun f(a: java.security.interfaces.ECPrivateKey) = a.params.curve",
  "suspend fun f(a: StateFlow<Int>) = a.collectLatest { }",
  "fun f(a: CancellableContinuation<Int>) = a.resume(1) { it.message }",
]

describe.each([
  ["no library", []],
  ["the shipped libraries", [jdk, coroutines]],
  ["a JDK of which no package has arrived", [lazyLibrary(index, () => new Promise(() => {})), coroutines]],
])("with %s", (_, libraries) => {
  test.each([...onlyLater, ...onlyOlder])("%s is no error", code => {
    expect(errorsIn(imports + code, { libraries })).toEqual([])
  })
})

describe("with the shipped libraries", () => {
  const libraries = [jdk, coroutines]

  test.each([
    ["val a = Thread.ofVirtual().strat { }", "strat"],
    ["fun f(a: ExecutorService) = a.clos()", "clos"],
    ["fun f(a: Flow<Int>) = a.chunked(2.5)", "2.5"],
    ["fun f(a: LinkedHashMap<Int, Int>) = a.frstEntry()", "frstEntry"],
  ])("%s is still an error", (code, slip) => {
    expect(errorsIn(imports + code, { libraries })).toEqual([expect.stringContaining(slip)])
  })

  test.each([
    ["ArrayList<Int>().first()", "Int"],
    ["ArrayList<Int>().removeLast()", "Int"],
    ["java.util.zip.ZipInputStream(System.`in`).read()", "Int"],
    ["Dispatchers.IO.limitedParallelism(1)", "CoroutineDispatcher"],
  ])("%s keeps its type", (code, type) => {
    const state = stateOf(`${imports}val a = ${code}`, kotlinAnalysis({ libraries }))
    expect(symbolAt(state, imports.length + 4).type).toBe(type)
  })
})
