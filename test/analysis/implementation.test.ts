import { expect, test } from "vitest"
import { kotlinAnalysis } from "../../src/analysis"
import { implementationsOf } from "../../src/analysis/names/implementations"
import { useAtCursor } from "../../src/analysis/view/cursor"
import { readOtherFiles } from "../../src/editor/snapshot"
import { stateOf } from "../support/editor"

function found(code, ...otherFiles) {
  const state = stateOf(code, kotlinAnalysis({ otherFiles }))
  readOtherFiles(state)
  const { definition, source } = useAtCursor(state)
  const nameOf = ({ name, owner, kind }) => (/function|property/.test(kind) ? `${nameOf(owner)}.${name}` : name || kind)
  return implementationsOf(definition, source.program).map(nameOf).sort()
}

test.each([
  ["interface ¦I\nopen class A : I\nclass B : A()\nclass C", ["A", "B"]],
  ["interface ¦I\ntypealias J = I\nobject A : J\nval b = object : I {}", ["A", "object"]],
  ["interface I\nopen class ¦A : I\nclass B : I", []],
  ["class A : RuntimeException()\nclass B\nval e: ¦Exception? = null", ["A"]],
  ["interface I { fun ¦f(a: Int) }\nclass A : I { override fun f(a: Int) {}\nfun f() {} }", ["A.f"]],
  [
    "interface I<T> { fun f(a: T) }\nclass A : I<Int> { override fun f(a: Int) {} }\nfun g(i: I<Int>) = i.¦f(1)",
    ["A.f"],
  ],
  ["interface I { val ¦n: Int }\nclass A(override val n: Int) : I", ["A.n"]],
  ["interface I { fun ¦f() }\nopen class A { fun f() {} }\nclass B : A(), I", ["A.f"]],
  ["interface I { fun ¦f() }\ninterface J { fun f() }\nabstract class A : J, I", []],
  [
    "interface I { fun f() }\nopen class A : I { override fun ¦f() {} }\n" +
      "class B : A()\nclass C : I { override fun f() {} }",
    [],
  ],
  ["enum class E { A { override fun f() {} }; abstract fun ¦f() }", ["A.f"]],
  ['class A { override fun toString() = "" }\nfun f(a: Any) = a.¦toString()', ["A.toString"]],
  ["fun ¦f() {}", []],
])("%j", (code, expected) => expect(found(code)).toEqual(expected))

test("a file that does not name the class is searched too", () => {
  const others = ["abstract class A : I", "class B : A() { override fun f() {} }"]
  expect(found("interface I { fun ¦f() }", ...others)).toEqual(["B.f"])
})
