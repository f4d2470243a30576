// The part of the JDK and of the coroutines that is known without any library.

import { declaredNameOf, memberDeclarationsOf, receiverTypeOf, supertypeElements } from "../../src/ast"
import type { Packages } from "../../src/library-file/format"
import { defaultImports } from "../../src/semantics/library/default-imports"
import { parseSource, withMembers } from "../../src/semantics/library/kdoc"
import { type Placed, receiverName } from "./standard"

/** What small programs use most, beyond `java.lang` and what the standard library mentions. */
const popular = {
  "java.io":
    "PrintStream BufferedReader InputStreamReader StringReader OutputStreamWriter FileInputStream FileOutputStream",
  "java.math": "BigInteger BigDecimal MathContext",
  "java.net": "URL URI",
  "java.time": "Duration Instant",
  "java.util": `Optional UUID Date Timer TimerTask TreeSet TreeMap LinkedList ArrayDeque PriorityQueue Stack
    Random Scanner`,
  "java.util.concurrent": "TimeUnit",
  "java.util.concurrent.atomic": `AtomicBoolean AtomicInteger AtomicLong AtomicReference AtomicIntegerArray
    AtomicLongArray AtomicReferenceArray`,
  "java.util.concurrent.locks": "Lock ReentrantReadWriteLock",
  "java.util.stream": "Stream IntStream LongStream DoubleStream",
  "kotlinx.coroutines": `CoroutineScope CoroutineStart Job CompletableJob SupervisorJob Deferred CoroutineDispatcher
    MainCoroutineDispatcher Dispatchers GlobalScope isActive cancel launch async runBlocking withContext coroutineScope
    supervisorScope withTimeout withTimeoutOrNull delay yield cancelAndJoin joinAll awaitAll`,
  "kotlinx.coroutines.flow": "Flow FlowCollector flow flowOf asFlow collect map filter onEach take flowOn toList",
}

/** A package, and a name at its top level. */
const fullName = /\b(?:java|kotlinx)(?:\.[a-z]\w*)+\.[A-Z]\w*/g

/** The supertypes of a class, and what an extension extends. */
function foundationsOf({ packageName, declaration: [, text] }: Placed): string[] {
  const declarations = parseSource(text).root.children.flatMap(withMembers)
  const types = declarations.flatMap(each => [...supertypeElements(each), receiverTypeOf(each) ?? []].flat())
  const names = types.map(type => type.text.replace(/<.*/, ""))
  return names.map(name => name.match(fullName)?.[0] ?? `${packageName}.${name.split(".")[0]}`)
}

/** An alias or an extension of an unknown class would be of no use, nor would what every file can call. */
function neededBy({ packageName, declaration: [name, text] }: Placed): string[] {
  const isCommonlyUsed = defaultImports.includes(packageName) || text.includes("typealias")
  return (isCommonlyUsed ? text : text.slice(0, text.indexOf(name))).match(fullName) ?? []
}

/** The hundreds of constants in these nested classes of `Character` would be a fifteenth of the default library. */
const unicodeTables = ["UnicodeBlock", "UnicodeScript"]

/** An alias of a class that is nowhere stands for something unknown. */
function withoutUnicodeTables(text: string): string {
  const members = memberDeclarationsOf(parseSource(text).root.children[0])
  const tables = members.filter(member => unicodeTables.includes(declaredNameOf(member)?.name ?? ""))
  return tables.reduce((rest, table) => rest.replace(table.text, `typealias ${declaredNameOf(table)?.name}=_`), text)
}

/** Packing needs the receiver as the text spells it, where a library file may say `Any`. */
function place(packageName: string, name: string, text: string): Placed {
  return {
    packageName,
    declaration: [name, withoutUnicodeTables(text), receiverName(parseSource(text).root.children[0])],
  }
}

export function knownByDefault(standard: readonly Placed[], libraries: Packages): Placed[] {
  const wanted = new Set([
    ...libraries["java.lang"].map(([name]) => `java.lang.${name}`),
    ...standard.flatMap(neededBy),
    ...Object.entries(popular).flatMap(([packageName, names]) =>
      names.split(/\s+/).map(name => `${packageName}.${name}`),
    ),
  ])
  const found: Placed[] = []
  // The set grows while it is read.
  for (const each of wanted) {
    const [packageName, name] = each.split(/\.(?=\w+$)/)
    const namesakes = libraries[packageName]?.filter(([declared]) => declared === name) ?? []
    const placed = namesakes.map(([, text]) => place(packageName, name, text))
    for (const foundation of placed.flatMap(foundationsOf)) wanted.add(foundation)
    found.push(...placed)
  }
  return found
}
