// Code that looks wrong and is not. test/compiler/mistakes.test.ts checks that the compiler accepts it.

export const validPrograms = [
  // Literals and inference
  'val a: Long = 60 * 60\nval b: Map<String, Long> = mapOf("a" to 1)\nval c: Byte = -128',
  "val a: MutableList<Any> = mutableListOf(1)\n" +
    "val b: Array<Int?> = arrayOf(1)\nval c: List<List<Int>> = listOf(emptyList())",
  "fun <T : Comparable<T>> m(a: T, b: T) = a\nval a = m(1, 2L)",
  "val a: Long = listOf(1L).fold(0) { sum, b -> sum + b }",
  "fun f(vararg a: String): Set<String> = setOf(*a)",
  "fun f(): Unit = 1.let { it + 1 }\nval g: () -> Unit = { 1 }",
  'val a: Map<String, (Int) -> Int> = mapOf("a" to { it + 1 })',
  "fun <V, W : V> f(a: V?, b: W): V = if (a == null) b else a",
  "fun interface F { fun g(): Int }\nfun h(f: F) {}\nfun f(a: () -> Int) { h(a); h { 1 } }",
  "val a: Long = 1.shl(4)",
  "class Box<T>\nfun <T> box(a: T) = Box<List<T>>()\nval a: Box<List<Number>> = box(1 as Int)",
  "class A<T : Number>(val n: T)\nfun f(a: A<in Int>): Number = a.n",
  "class A<T> { inner class B; fun <U> f(): A<U>.B = A<U>().B() }",
  "typealias L<T> = List<T>\nfun f(a: Collection<Int>): List<Int> = a as L",
  "fun f(a: List<Any>): List<Any> = a.fold(mutableListOf()) { all, each -> all.add(each); all }",

  // Smart casts
  "fun f(a: String?): Int { a ?: return 0; return a.length }",
  "fun f(a: String?): Int { a!!; return a.length }",
  "fun f(a: String?) = a?.length == 1 && a.length > 0",
  "fun f(a: String?) = a?.isEmpty() ?: false && a.length > 0",
  "fun f(a: String?) = a?.let { a.length }",
  "fun f(a: Any): Int { val isText = a is String; return if (isText) a.length else 0 }",
  "fun f(a: String?): Int { val n = a?.length; return if (n != null) a.length else 0 }",
  "fun f(a: String?): Int { val b = a; return if (a != null) b.length else 0 }",
  "fun f(a: Any): Int { a as? String ?: return 0; return a.length }",
  "fun f(a: Any): Int { check(a is String); return a.length }",
  'fun f(): Int { var a: String? = null; run { a = "b" }; return a?.length ?: 0 }',
  "fun f(a: String?) = when { a == null -> 0; else -> a.length }",
  "fun f(a: String?) = when (a) { null -> 0; else -> a.length }",
  "fun f(a: Any) = when (val b = a) { is String -> b.length; else -> 0 }",
  "fun f(): Int { var a: String? = null; while (a == null) a = readLine(); return a.length }",
  "fun f(): Int { var a: String?; while (true) { a = readLine(); if (a != null) break }; return a.length }",
  "fun f(a: String?): Int? { if (a == null) return a; return a.length }",
  "fun String?.f() = if (isNullOrEmpty()) 0 else length",
  "fun Any.f() = if (this is String) length else 0",
  "class A(val s: String?) { fun f(o: A) = if (s != null && o.s != null) this.s.length + o.s.length else 0 }",
  "open class A(n: Int)\nclass B(s: String?) : A(s!!.length + s.length)",
  "fun f(g: (() -> Unit)?) { if (g != null) g(); g?.invoke() }",
  "import kotlin.test.assertNotNull\nfun f(a: String?): Int { assertNotNull(a); return a.length }",
  "import kotlin.test.fail\nfun f(a: String?): Int { if (a == null) fail(); return a.length }",

  "class A(var n: Int, val b: IntArray)\nfun f(a: A?) { a?.n += 1; a?.n++; a?.b[0] = a.n; val c: Int? = a?.b[0] }",
  "class N(val next: N?)\nfun f(a: N): N? { val b = a; return if (b.next != null) a.next.next else null }",
  "fun f(a: Any): Int { var b = a; b = 1; return b + 1 }",
  "fun f(a: String?, b: String?) = if (b != null || a == b) 0 else a.length",
  'fun f(): Int { var s: String? = null; s += "a"; return s.length }',

  // Flow
  'fun f(): Int { while (true) { if (readln() == "") return 1 } }',
  "fun f(a: Boolean): Int { when (a) { true -> return 1; false -> TODO() } }",
  "fun f(): Int { try { return 1 } finally { println() } }",
  "fun f(): Int { 1.also { return it } }",
  "fun f(): Int { val a: Int; run { a = 1 }; return a }",
  "fun f(b: Boolean): Int { val a: Int; if (b) a = 1 else return 0; return a }",
  "enum class E { A, B }\nfun f(e: E): Int { if (e == E.A) return 0; return when (e) { E.B -> 1 } }",
  "class A { val a: Int; init { a = 1 } }",
  "fun f() { val a = mutableListOf(1); a += 2 }",
  "suspend fun g() {}\nval a = sequence { yield(1) }\nval b: suspend () -> Unit = { g() }\nval c = suspend { g() }",
  "fun read() = 1\nfun f(): Int { val read: Int; read = read(); return read }",
  "fun fail(a: Any): Nothing = TODO()\nfun f(): Int { fail(Runtime.getRuntime()) }",

  // Declarations
  "class A { operator fun invoke() {}; fun ((Int) -> Int).f() = invoke(1) }",
  "class A : (Int) -> Int { override fun invoke(a: Int) = a }",
  "interface A { fun f(a: Int = 1) }\nclass B(a: A) : A by a\n" +
    "class C : A { override fun f(a: Int) {} }\nval a = C().f()",
  "open class A { private fun f() {} }\nclass B : A() { fun f() {} }",
  "class A private constructor() { companion object { operator fun invoke(a: Int) = A() } }\nval a = A(1)",
  "class E : Exception() { override fun fillInStackTrace() = this }",
  '@Suppress("REDECLARATION")\nfun f() { val a = 1; val a = 2 }',
  'class A { fun plus(b: A) = 1 }\noperator fun A.plus(b: A) = ""\nval a: String = A() + A()',
  "class A { fun f() = 1; inner class B(n: Int) { constructor() : this(f()) } }",
  "fun f() { a@ val b = 1; println(b) }",

  // Java
  'val a = javax.swing.JLabel("a")\nval b = Runtime.getRuntime().availableProcessors()\nval c: Process? = null',
  "import java.util.*\nval a = BitSet()\nval b = Stack<Int>().search(1)",
  'val a: String = System.getProperty("a")\nval b = System.getProperty("a")?.length',
  "val a = listOf(1).stream().count()\nval b = mutableMapOf(1 to 1).merge(1, 1, Int::plus)\n" +
    "val c = mapOf(1 to 2).forEach { k, v -> println(k + v) }",
  "class T : Thread() { val a: State = state }",
]
