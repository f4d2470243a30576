// Programs that older compilers accept, each with the version from which on it is an error.

export const versionCases = [
  ["2.0", "open class A { open val a: Int; init { a = 1 } }"],
  ["2.1", "interface B { var n: Int }\nopen class A(val n: Int)\nclass C : A(1), B"],
  ["2.1", "sealed interface S\nclass A : S\nfun <T : S> f(s: T) { when (s) {} }"],
  ["2.1", "fun f(s: String) = s.toLowerCase()"],
  ["2.3", "internal class Secret\nfun <T : Secret> keep(item: T) {}"],
  ["2.3", 'val a = arrayOf(1, "b")'],
  ["2.4", "fun f(text: String) = text is Int"],
]

/** Every version rejects these, though they are like the ones above. */
export const alwaysWrong = [
  "open class A { open var a: Int; init { a = 1 } }",
  "sealed interface S\nclass A : S\nfun f(s: S) { when (s) {} }",
  "private class Secret\nclass Box<T : Secret>",
  "private class Secret\nfun keep(item: Secret) {}",
]
