// Declarations, loops and assignments in every kind of place, with the compiler's verdict on each.

const declarations = ["val b = 1", "var b: Int", "class C", "interface I", "typealias T = Int"]
const functions = ["fun h() {}", "l@ fun h() {}", '@Suppress("X") fun h() {}']
const decorated = ["l@ val b = 1", '@Suppress("X") val b = 1']
const loops = ["while (a) {}", "for (i in 1..2) {}", "do {} while (a)", "l@ while (a) {}"]
const assignments = ["(m) += 1", "list[0] = 1"]

const bodies = [
  "if (a) §",
  "if (a) use() else §",
  "val r = if (a) use() else §",
  "while (a) §",
  "for (j in 1..2) §",
  "when { a -> §\n}",
]

const values = [
  "use(§)",
  "val r = §",
  "val r = (§)",
  "return §",
  "fun k() = §",
  "fun k(x: Any = §) {}",
  '"${§}"',
  "list[§]",
  "when (m) { § -> {} }",
  "for (j in §) {}",
  "list.size ?: (§)",
]

const combine = (places, statements) => places.flatMap(place => statements.map(code => place.replace("§", code)))

const inFunction = code => `fun test(a: Boolean, list: MutableList<Int>) {\nvar m = 0\n${code}\n}`

export const misplacedStatements = [
  ...combine(values, [...declarations, ...functions, ...decorated, ...loops, ...assignments]),
  ...combine(bodies, [...declarations, ...functions]),
  "m = m = 1",
  "list.size ?: val b = 1",
  "(while (a) {})",
].map(inFunction)

export const wellPlacedStatements = [
  ...combine([...bodies, "§", "run { § }"], [...decorated, ...loops, "m = 1", "list += 1"]),
  ...combine(["§", "run { § }"], functions),
  "when (val b = 1) { else -> {} }",
  "if (a);\nval b = 1",
  "(for (i in 1..2) {})",
  "list.size ?: val (b, c) = 1 to 2",
].map(inFunction)
