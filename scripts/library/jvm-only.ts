// The coroutines and kotlin-test are for all platforms, and a jar does not say which of its parts are only for the JVM.

import { classBodyOf, declarationsIn } from "../../src/ast"
import type { Declaration, LibraryFile } from "../../src/library-file/format"
import { parseSource } from "../../src/semantics/library/kdoc"
import { definitionOf } from "../../src/semantics/names/definitions"

const packages = /^kotlinx\.coroutines\.(future|stream|time|internal)$|^kotlin\.test\.junit$/

const names = new Set(
  `runBlocking runInterruptible newSingleThreadContext newFixedThreadPoolContext processNextEventInCurrentThread
  ExecutorCoroutineDispatcher asCoroutineDispatcher asExecutor cancelFutureOnCancellation cancelFutureOnCompletion
  ThreadContextElement CopyableThreadContextElement asContextElement ensurePresent isPresent DEBUG_PROPERTY_NAME
  IO_PARALLELISM_PROPERTY_NAME DEBUG_PROPERTY_VALUE_AUTO DEBUG_PROPERTY_VALUE_OFF DEBUG_PROPERTY_VALUE_ON
  actor ActorScope ticker TickerMode trySendBlocking currentStackTrace`.split(/\s+/),
)

/** What only the other platforms have, of which the names are known: `scope.promise { }` */
const otherNames: Record<string, string[] | undefined> = {
  "kotlinx.coroutines": "promise asPromise asDeferred await asCoroutineDispatcher awaitAnimationFrame".split(" "),
  "kotlin.test": ["FrameworkAdapter"],
}

const membersByClass = new Map([["Dispatchers", ["IO", "shutdown"]]])

function withoutMembers(text: string, members: readonly string[]): string {
  const body = classBodyOf(parseSource(text).root.children[0])
  const kept = declarationsIn(body).filter(member => !members.includes(definitionOf(member).name))
  return `${text.slice(0, body?.from)}{${kept.map(member => member.text).join(";")}}`
}

function variantsOf(packageName: string, declaration: Declaration): Declaration[] {
  const [name, text, receiver = ""] = declaration
  const members = membersByClass.get(name)
  const onJvm: Declaration = [name, text, receiver, "jvm"]
  if (members) return [onJvm, [name, withoutMembers(text, members), receiver, "others"]]
  return [packages.test(packageName) || names.has(name) ? onJvm : declaration]
}

export function withPlatforms(library: LibraryFile): LibraryFile {
  const marked = Object.entries(library.packages).map(([packageName, all]) => {
    const others = otherNames[packageName]?.map((name): Declaration => [name, name, "", "others"]) ?? []
    return [packageName, [...all.flatMap(each => variantsOf(packageName, each)), ...others]] as const
  })
  return { ...library, packages: Object.fromEntries(marked) }
}
