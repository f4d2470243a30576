import { expect, test } from "vitest"
import { analyzeKotlin } from "../../src/headless"
import { jdk } from "../../src/libraries/jdk"
import { edited } from "../support/editor"

const errorsIn = text =>
  analyzeKotlin(text, { libraries: [jdk], wholeProgram: true })
    .diagnostics()
    .filter(({ severity }) => severity === "error")

/** Takes the first fix of the first error that has one, until there is none. */
function mended(text) {
  for (let round = 0; round < 20; round++) {
    const fix = errorsIn(text).find(({ fixes }) => fixes.length)?.fixes[0]
    if (!fix) break
    text = edited(text, fix)
  }
  return text
}

function check(java, kotlin) {
  expect(mended(java)).toBe(kotlin)
  expect(errorsIn(kotlin)).toEqual([])
}

const inFunction = code => `fun f(n: Int, o: Any) {\n${code}\n}`

test.each([
  ['List<String> a = new ArrayList<>();\na.add("b");', 'var a: MutableList<String> = ArrayList();\na.add("b");'],
  ["val a: Set<Int> = HashSet<>()", "val a: Set<Int> = HashSet()"],
  [
    "Map<Character, int[]> a = new HashMap<Character, int[]>();",
    "var a: MutableMap<Char, IntArray> = HashMap<Char, IntArray>();",
  ],
  ["List<? extends Number> a = new ArrayList<Long>();", "var a: MutableList<out Number> = ArrayList<Long>();"],
  ['try (Reader a = "".reader()) {\n  a.read();\n}', '"".reader().use { a ->\n  a.read();\n}'],
  [
    'try (var a = "".reader()) {\n  a.read();\n} finally {\n}',
    'try { "".reader().use { a ->\n  a.read();\n} } finally {\n}',
  ],
  ["int a;", "var a: Int;"],
  ["final double a = 1, b = -2;", "val a: Double = 1.0; val b: Double = -2.0;"],
  ["int[] a = new int[n];", "var a: IntArray = IntArray(n);"],
  ["int[][] a = new int[3][4];", "var a: Array<IntArray> = Array(3) { IntArray(4) };"],
  ["int[][] a = {{1, 2}, {3}};", "var a: Array<IntArray> = arrayOf(intArrayOf(1, 2), intArrayOf(3));"],
  ['String[] a = new String[]{"b;", "}"};', 'var a: Array<String> = arrayOf("b;", "}");'],
  ["String[] a = new String[3];", "var a: Array<String?> = arrayOfNulls<String>(3);"],
  ["for (int i = 0; i < n; i++) println(i);", "for (i in 0 until n) println(i);"],
  ["for (int i = n; i > 0; --i) println(i);", "for (i in n downTo 1) println(i);"],
  ["for (int i = 0; i <= n - 1; i += 2) println(i);", "for (i in 0..n - 1 step 2) println(i);"],
  ['for (char c : "a".toCharArray()) println(c);', 'for (c in "a".toCharArray()) println(c);'],
  ["if (o instanceof String) println(((String) o).length());", "if (o is String) println((o as String).length);"],
  ["double a = (double) n / 2;", "var a: Double = n.toDouble() / 2;"],
  ["int a = (n << 2) | (n ^ 1);", "var a: Int = (n shl 2) or (n xor 1);"],
  ["listOf(1).forEach(x -> println(x));", "listOf(1).forEach({ x -> println(x) });"],
  ["Runnable a = () -> {\nprintln();\n};", "var a: Runnable = Runnable {\nprintln();\n};"],
  [
    "Runnable a = new Runnable() {\npublic void run() {}\n};",
    "var a: Runnable = object : Runnable {\noverride fun run() {}\n};",
  ],
  ["println(System.in);\nprintln(String.class);", "println(System.`in`);\nprintln(String::class.java);"],
  [
    "switch (n) {\n  case 1:\n  case 2:\n    println();\n    println();\n    break;\n" +
      "  case 3: return;\n  default:\n    println();\n}",
    "when (n) {\n  1, 2 -> {\n    println();\n    println();\n  }\n  3 -> return;\n  else -> println();\n}",
  ],
  [
    "switch (n) {\ncase 1 -> println();\ndefault -> println();\n}",
    "when (n) {\n1 -> println();\nelse -> println();\n}",
  ],
])("%j", (java, kotlin) => check(inFunction(java), inFunction(kotlin)))

test.each([
  [
    "class Main {\n    // Starts\n    public static void main(String[] args) {\n        println(1);\n    }\n}",
    "class Main {\n}\n\n// Starts\nfun main(args: Array<String>) {\n    println(1);\n}",
  ],
  ["class A {\n    private static final int MAX = 1;\n}", "class A {\n}\n\nprivate val MAX: Int = 1;"],
  [
    "class A {\n    private int n;\n    public A(int n) {\n        this.n = n;\n    }\n}",
    "class A {\n    private var n: Int;\n    constructor(n: Int) {\n        this.n = n;\n    }\n}",
  ],
  [
    "static <T> T first(T... a) throws Exception {\n    return a[0];\n}",
    "fun <T> first(vararg a: T): T {\n    return a[0];\n}",
  ],
  ["interface A {\n    double area();\n}", "interface A {\n    fun area(): Double;\n}"],
  ["class A extends Thread implements Runnable {\n}", "class A : Thread(), Runnable {\n}"],
  ["enum Color { RED, GREEN }", "enum class Color { RED, GREEN }"],
  ["import static java.lang.Math.max;", "import java.lang.Math.max;"],
])("%j", check)

test.each([
  "for (int i = 1; i < n; i *= 2) println(i);",
  "for (int i = 0; i < n; i--) println(i);",
  "println(n | 1 & 2);",
  "switch (n) {\ncase 1:\nprintln();\ncase 2:\nprintln();\n}",
  "switch (n) {\ncase 1:\nif (n > 0) break;\nprintln();\nbreak;\n}",
])("no fix changes what %j does", java => {
  expect(mended(inFunction(java))).toBe(inFunction(java))
})
