// The name after `¦` means the declaration after `§`, or without one, something that is not in the file.
// test/compiler/meaning.test.ts checks that the compiler agrees.

export const nameCases = [
  // Locals and parameters
  "class A(val §field: Int)\nval A.b: Int get() = ¦field",
  "fun f(a: Int) { val §a = a; println(¦a) }",
  "fun f(§a: Int) { val a = ¦a }",
  "val §a = 1\nfun f() { println(¦a); val a = 2 }",
  "fun f() { for ((k, §v) in mapOf(1 to 2)) println(¦v) }",
  "fun f() { try { } catch (§e: Exception) { throw ¦e } }",
  "fun f() = when (val §a = 1) { else -> ¦a }",
  "fun f() { do { val §a = true } while (¦a) }",
  'fun f(§a: Int) = "$¦a"',
  "fun f(§a: Int) = object { val a = 1; val b = ¦a }",
  "fun f() { fun §g(): Int = ¦g() }",
  "context(§log: StringBuilder) fun f() = ¦log",
  "val §`a b` = 1\nval c = ¦`a b`",

  // Namespaces
  "class §A\nfun f(A: Int): ¦A = TODO()",
  "fun §a() = 1\nfun f(a: Int) = ¦a()",
  "fun a() = 1\nfun f(§a: () -> Int) = ¦a()",

  // Members
  "open class A { val §a = 1 }\nclass B : A() { fun f() = ¦a }",
  "open class A { open fun f() {} }\nclass B : A() { override fun §f() {} }\nfun g(b: B) = b.¦f()",
  "open class A { open fun §f() {} }\nclass B : A() { override fun f() = super.¦f() }",
  "class A(§a: Int) { val a = ¦a }",
  "class A(a: Int) { val §a = a; fun f() = ¦a }",
  "class A { companion object { fun §of() = A() } }\nval a = A.¦of()",
  "open class A { companion object { val §k = 1 } }\nclass B : A() { val b = ¦k }",
  "class A { class §B }\nval b = A.¦B()",
  "class A { val §a = 1; inner class B { val b = ¦a } }",
  "val §a = 1\nclass A { val a = 2; class B { val b = ¦a } }",
  "enum class E { §X; fun f() = ¦X }",
  "data class P(val §a: Int)\nval p = P(1).copy(¦a = 2)",
  "class A { private fun f() = 1 }\nfun A.§f() = 2\nval a = A().¦f()",

  // Extensions, overloads and receivers
  "class A { fun §f() {} }\nfun A.f() {}\nval a = A().¦f()",
  'fun Any.f() {}\nfun String.§f() {}\nval a = "".¦f()',
  "fun f(a: Long) {}\nfun §f(a: Int) {}\nval a = ¦f(1)",
  "fun f(vararg a: Int) {}\nfun §f(a: Int) {}\nval a = ¦f(1)",
  'fun <T> f(a: T) {}\nfun §f(a: String) {}\nval a = ¦f("")',
  'fun f(a: Int) {}\nfun f(§b: String) {}\nval a = f(¦b = "")',
  "fun println(a: Int, b: Int) {}\nval a = ¦println(1)",
  "infix fun Int.§add(b: Int) = 1\nval a = 1 ¦add 2",
  "class A { var §w = 1 }\nval a = A().apply { ¦w = 2 }",
  "class A { val v = 1 }\nclass B { val §v = 2 }\nval a = with(A()) { with(B()) { ¦v } }",
  'class A { fun String.§f() = 1; val a = "".¦f() }',
  "class A { val §a = 1 }\nfun f(b: Any) = if (b is A) b.¦a else 0",
  "fun §even(a: Int) = true\nfun even(a: String) = true\nval a = listOf(1).filter(::¦even)",

  // Types, imports and labels
  "class T\nfun <§T> f(a: ¦T) {}",
  "typealias §L = List<Int>\nval a: ¦L = listOf()",
  "package p\nimport p.E.*\nenum class E { §X }\nval a = ¦X",
  "package p\nclass §A\nval a: p.¦A? = null",
  "annotation class §A\n@¦A fun f() {}",
  "fun f() { §outer@ for (a in 1..2) for (b in 1..2) break@¦outer }",
  "class §A { inner class B { val a = this@¦A } }",
]

/** The code without its marks, and their positions in it. */
export function readMarks(marked) {
  const positionOf = (mark, other) => marked.replace(other, "").indexOf(mark)
  return { text: marked.replace(/[§¦]/g, ""), use: positionOf("¦", "§"), declared: positionOf("§", "¦") }
}
