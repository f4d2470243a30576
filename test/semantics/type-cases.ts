// The type of the variable that is called `x`. test/compiler/meaning.test.ts checks that the compiler agrees.

const inBody = (parameters, body) => `fun f(${parameters}) { ${body} }`

export const typeCases = [
  // Literals and numbers
  ["val x = 3_000_000_000", "Long"],
  ["val x = -2147483648", "Int"],
  ["val x = (-0x80000000).ushr(1)", "Int"],
  ["val x = -(-2147483648)", "Long"],
  ["val x = -(2147483649 - 1)", "Long"],
  ["val x = 1u + 2u", "UInt"],
  ["val x = 1 + 2L", "Long"],
  ["val x = 1L * 2f", "Float"],
  ["val x = 'a' + 1", "Char"],
  ["val x = 'b' - 'a'", "Int"],
  ["val x = 1.toByte() + 1.toByte()", "Int"],
  ["val x = listOf(1, 2L)", "List<Long>"],
  ["val x = 1..<5", "IntRange"],
  ["val x = null", "Nothing?"],

  // A projection comes back out of a generic function
  [inBody("a: Array<out Number>", "val x = a.copyOf()"), "Array<out Number>"],
  [inBody("a: Array<*>", "val x = a.copyOf()"), "Array<*>"],
  [inBody("vararg a: String", "val x = a.sortedArray()"), "Array<out String>"],
  [inBody("a: Array<out Number>", "val x = a.copyOf()[0]"), "Number"],
  ["fun <T> all(a: Array<T>) = a.toList()\nfun f(a: Array<out Number>) { val x = all(a) }", "List<Number>"],

  // A reference chooses among overloads by its number of parameters
  [
    "class A(a: Int)\nfun <R> of(f: () -> R) = 1\nfun <T, R> of(f: (T) -> R) = listOf<T>()\nval x = of(::A)",
    "List<Int>",
  ],

  // Long argument lists
  [`val x = listOf(${"{ 1 }, ".repeat(40)}{ null })`, "List<() -> Int?>"],
  [`val x = mapOf(${"1 to { a: Int -> a }, ".repeat(40)}2 to { a: Int -> null })`, "Map<Int, (Int) -> Int?>"],

  // A generic extension property is called
  ["val <T> List<T>.head: T get() = this[0]\nval x = listOf({ 1 }).head()", "Int"],

  // What an argument leaves open is inferred with the call
  ["class C<in A, B>\nfun <T> c() = C<T, List<T>>()\nfun <R> f(c: C<Int, R>): R = TODO()\nval x = f(c())", "List<Int>"],
  [
    "class C<in A, X, B>\nfun <T, K> c(key: (T) -> K): C<T, *, K> = TODO()\n" +
      "fun <X, R> f(c: C<String, X, R>): R = TODO()\nval x = f(c { it.length })",
    "Int",
  ],

  // An open argument keeps its question mark
  ["class C<A, B>\nfun <T> c() = C<T?, T>()\nfun <R> f(c: C<Int?, R>): R = TODO()\nval x = f(c())", "Int"],

  // A lambda's written parameter type does not settle what it gives
  ['fun <R> f(g: (R?) -> R): R = g(null)\nval x = f { a: CharSequence? -> "" }', "String"],
  ["val x = listOf(1).fold(null) { sum: Int?, n -> (sum ?: 0) + n }", "Int?"],

  // A declaration that is not local has no intersection in its type
  ['val x = listOf(1, "a")', "List<Any>"],
  ['private val x = mutableMapOf(1 to 1, 2 to "a")', "MutableMap<Int, out Any>"],
  ["fun <T> f(a: T) = if (a is String) a else error(1)\nval x = f(1)", "Any"],
  ['val x = { if (true) 1 else "a" }', "() -> Any"],
  [
    "interface S\ninterface A : S\ninterface B : S\n" +
      "fun f(a: A) = if (a is B) a else null\nfun g(a: A) { val x = f(a) }",
    "S?",
  ],
  [inBody("", "class A { val b = listOf(1, 2.0) }; val x = A().b"), "List<Any>"],

  // Nullability
  [inBody("a: String?", "val x = a?.length"), "Int?"],
  [inBody("a: String?", "val x = a?.length ?: 0"), "Int"],
  [inBody("a: String?", "val x = a!!"), "String"],
  [inBody("a: Any", "val x = a as? String ?: return"), "String"],
  ['val x = listOfNotNull("a", null)', "List<String>"],

  // Generics and lambdas
  ["enum class A { B }\nenum class C { D }\nval x = listOf(A.B, C.D)", "List<Enum<*>>"],
  ["val x = listOf(1).map { it * 2.0 }", "List<Double>"],
  ['val x = listOf("a").associateWith { it.length }.entries.first()', "Map.Entry<String, Int>"],
  ['val x = listOf("a").groupBy { it[0] }.mapValues { (_, v) -> v.size }', "Map<Char, Int>"],
  ['val x = listOf("a").sumOf { it.length.toLong() }', "Long"],
  ['val x = listOf("a").flatMap { it.toList() }', "List<Char>"],
  ['val x = listOf("a").mapTo(HashSet()) { it.length }', "HashSet<Int>"],
  ['val a = listOf("a").sortedWith(compareBy { x -> x.length })', "String"],
  ["val a: Long = listOf(1).fold(0) { x, b -> x + b }", "Long"],
  ["val x = buildList { add(1) }", "List<Int>"],
  ['val x = sequence { yield("a") }', "Sequence<String>"],
  ["val x = generateSequence(1) { if (it < 9) it + 1 else null }", "Sequence<Int>"],
  ['val x = listOf("a").map(String::length)', "List<Int>"],
  ["val x = { a: Int -> a > 0 }", "(Int) -> Boolean"],
  ["val x = fun String.(a: Int) = length + a", "String.(Int) -> Int"],
  ["val a = listOf(1).filter(fun(x) = x > 0)", "Int"],
  ["val x = Array(2) { IntArray(2) }", "Array<IntArray>"],
  ["class Box<T>(val v: T)\nval x = Box(Box(1)).v", "Box<Int>"],
  ["fun interface F { fun g(a: Char): Int }\nval a = F { x -> 1 }", "Char"],
  ["val x = run { if (true) return@run 1; null }", "Int?"],
  [inBody("a: List<*>", "val x = a[0]"), "Any?"],
  [inBody("vararg a: String", "val x = a"), "Array<out String>"],
  ["typealias P<T> = Pair<T, T>\nval x = P(1, 2)", "Pair<Int, Int>"],

  // Operators and control flow
  ["class V { operator fun times(a: Int) = 1.0; operator fun invoke() = this }\nval x = V()() * 2", "Double"],
  ['val x = mapOf(1 to "a")[1]', "String?"],
  ["open class A\nclass B : A()\nclass C : A()\nval x = if (true) B() else C()", "A"],
  ['val x = when (1) { 1 -> "a"; 2 -> null; else -> error("") }', "String?"],
  ["val x = try { 1 } catch (e: Exception) { null }", "Int?"],
  [inBody("", 'for ((i, x) in "a".withIndex()) {}'), "Char"],
  [inBody("", "val (a, x) = listOf(1).partition { it > 0 }"), "List<Int>"],
  ["val x by lazy { setOf(1) }", "Set<Int>"],
  ["val x get() = 1f", "Float"],

  // Smart casts
  [inBody("a: Any", "if (a is String && a.length > 0) { val x = a[0] }"), "Char"],
  [inBody("a: Any", "if (a !is String) return; val x = listOf(a)"), "List<String>"],
  [inBody("a: Any", "if (a is String) { val x = a }"), "Any"],
  [inBody("a: Int?", "requireNotNull(a); val x = listOf(a)"), "List<Int>"],
  [inBody("a: String?", "if (!a.isNullOrEmpty()) { val x = listOf(a) }"), "List<String>"],
  [inBody("a: Int?", "var b = a; if (b == null) b = 0; val x = listOf(b)"), "List<Int>"],
  [inBody("a: Int?, c: Int?", "var b = a; if (b != null) { b = c; val x = listOf(b) }"), "List<Int?>"],
  [inBody("a: Any", "when (a) { is IntArray -> { val x = a[0] } }"), "Int"],
  ["sealed interface R<T>\nclass Ok<T>(val v: T) : R<T>\nfun f(a: R<Int>) { if (a is Ok) { val x = a.v } }", "Int"],

  // Generated members, and the library beyond the default imports
  ["data class P(val a: Int, val b: Char)\nval x = P(1, 'a').copy(a = 2).component2()", "Char"],
  ["enum class E { A }\nval x = E.entries.map { it.ordinal to E.valueOf(it.name) }", "List<Pair<Int, E>>"],
  ["import kotlin.math.*\nval x = sqrt(2f).roundToLong()", "Long"],
  ["import kotlin.random.Random\nval x = Random.nextDouble()", "Double"],
  ["import kotlin.time.Duration.Companion.seconds\nval x = 1.seconds / 2.seconds", "Double"],
  ["val x = kotlin.math.max(1, 2)", "Int"],
]

export const positionOfX = code => [...code.matchAll(/\bx(?= =| by| get|[,)] | ->)/g)].at(0).index
