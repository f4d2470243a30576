// Code for JavaScript and Wasm. test/compiler/platforms.test.ts has the compiler confirm it.

const onBoth = [
  "import kotlin.coroutines.cancellation.*\nfun f(): Exception = CancellationException(cause = null)",
  "@OptIn(ExperimentalWasmJsInterop::class, ExperimentalJsExport::class) fun f(a: JsAny) = a",
  "fun <T> wrap(a: T) = arrayOf(a)",
  "fun f(a: StringBuilder) = a.deleteAt(0).append(1).clear()",
  'fun f(e: Exception): Int = (e.message ?: "1").toInt() + listOf(1).toList().length()\nfun List<Int>.length() = size',
]

export const programs = {
  js: [
    ...onBoth,
    "@JsExport fun <T> show(a: List<T>) = console.log(a.toTypedArray())",
    'fun f(a: Any): Int { val d: dynamic = js("({})"); d.b.c(1); d[0] = a.asDynamic().e; return d.f }',
    "import kotlin.js.Date\nimport kotlin.js.json\n" +
      'val a: String = JSON.stringify(json("a" to Date().getFullYear())) + jsTypeOf(undefined)',
    "import kotlin.js.Promise\n" +
      "fun f() = Promise<Int> { resolve, _ -> resolve(1) }.then { it + 1 }.catch { console.error(it.message) }",
    '@JsName("Pot") external class Pan(size: Int = definedExternally) { fun fry(): Int; val hot: Boolean }',
    "class Row : ArrayList<Int>()",
    'fun f(a: List<Int>) = a.asJsReadonlyArrayView() to stringMapOf("a" to 1)',
    "fun f(a: Array<out Number>) = a.copyOf()",
    "import kotlinx.browser.*\nimport org.w3c.dom.*\n" +
      'fun f() { (document.getElementById("a") as HTMLInputElement).onclick = { window.alert(it.type) } }',
    'import org.w3c.dom.events.*\nfun f(a: EventTarget) = a.addEventListener("click", { it.preventDefault() })',
    'import org.w3c.fetch.*\nfun f() = kotlinx.browser.window.fetch("a", RequestInit(method = "POST")).then { it.ok }',
  ],
  wasm: [
    ...onBoth,
    'fun now(): Double = js("Date.now()")',
    '@JsFun("a => a") external fun same(a: JsString): JsString\nval b: String = same("a".toJsString()).toString()',
    "external interface User : JsAny { val age: JsNumber }\n" +
      "fun f(a: JsArray<User>): Int = a.length + a[0]!!.age.toInt()",
    "@JsExport fun twice(a: Int) = a * 2",
    'import kotlin.wasm.*\n@WasmImport("env") external fun tick(): Int',
  ],
}

export const mistakes = {
  js: [
    ["fun f() = console.lg(1)", "lg"],
    ["val a: Int = kotlinx.browser.document.title", "kotlinx.browser.document.title"],
    ["val a = Date()", "Date"],
    ["val a = System.currentTimeMillis()", "System"],
  ],
  wasm: [
    ["fun f() = console.log(1)", "console"],
    ['val a: JsString = "a"', '"a"'],
  ],
}
