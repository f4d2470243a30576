import { CompletionContext } from "@codemirror/autocomplete"
import { EditorState } from "@codemirror/state"
import { expect, test } from "vitest"
import { looksFinished } from "../../src/language/completion/keep-enter"
import { matcherFor } from "../../src/language/completion/match"
import { placeAt } from "../../src/language/completion/place"
import { complete } from "../../src/language/completion/source"
import { editorWith } from "../support/typing"

function contextAt(code, explicit = false, extensions = undefined) {
  const { state } = editorWith(code, extensions)
  return new CompletionContext(state, state.selection.main.head, explicit)
}

const optionsOf = labels => labels.split(" ").map(label => ({ label }))

test.each([
  ["gre", "greeting", true],
  ["tostr", "toString", true],
  ["uN", "userFullName", true],
  ["muLiO", "mutableListOf", true],
  ["MV", "MAX_VALUE", true],
  ["tUS", "toURLString", true],
  ["text", "toHexString", false],
  ["id", "isDigit", false],
  ["Test", "DeprecatedSinceKotlin", false],
  ["Name", "userName", false],
  ["MX", "MAX_VALUE", false],
])("%s matches %s: %s", (word, name, matches) => expect(matcherFor(word)(name)).toBe(matches))

test.each([
  ["a = null¦", "nullable null", true],
  ["a = text¦", "textView", true],
  ["a = MAX¦", "MAX_VALUE", true],
  ["a = Foo¦", "food", true],
  ["f(item)\na = item¦", "items", true],
  ["a.¦", "length", true],
  ["class A : Base() { fun f(timeout: Int) = time¦ }", "timeout", true],
  ["class A { fun f(timeout: Int) = time¦ }", "timeout", false],
  ["class A : Base() { overr¦ }", "override", false],
  ["a = gre¦", "greeting", false],
  ["val agree = 1\na = gre¦", "greeting", false],
  ["a = gre¦\nb = gre¦", "greeting", false],
  ["a = uN¦", "userName", false],
  ["f(text¦)", "textView", false],
  ["val a: str¦", "String", false],
])("the word in %j beside %s looks finished: %s", (code, labels, finished) => {
  const context = contextAt(code)
  expect(looksFinished(context.state, placeAt(context), optionsOf(labels))).toBe(finished)
})

const offer = () => ({ options: optionsOf("item other"), guesses: optionsOf("itself") })
const labels = result => result?.options.map(({ label }) => label)

test.each(["it¦", "a.it¦", "f { g(it¦) }", "f { a -> it¦ }", "f {\n    it¦\n}", "if (a) { it¦ }"])(
  "a list opens by itself in %j, without guesses",
  code => expect(labels(complete(contextAt(code), offer))).toEqual(["item"]),
)

test.each(["it¦em", "f { it¦ }", "f { (a, it¦) }", "class A(it¦)", "`it¦`", "a = ¦"])(
  "a list opens in %j only on request",
  code => {
    expect(complete(contextAt(code), offer)).toBeNull()
    expect(labels(complete(contextAt(code, true), offer))).toEqual(["item", "other", "itself"])
  },
)

test.each([
  ["fun f() { return@¦ }", "label"],
  ["class A(private v¦)", "parameter"],
  ["class A {\n    @B(1) private f¦\n}", "declaration"],
  ["import a.b¦", undefined],
  ["@get:A¦ val b = 1", "annotation"],
  ["val a = 1 t¦", "operator"],
  ['val a = $$"$$¦"', "template"],
  ['val a = $$"$¦"', undefined],
  ['val a = "\\$¦"', undefined],
  ["loop@¦", undefined],
  ["package a.b¦", undefined],
])("the place in %j is %s", (code, kind) => expect(placeAt(contextAt(code))?.kind).toBe(kind))

test("a dollar at the start of a raw string's line starts a template, whatever the line separator", () => {
  const context = contextAt('val a = """\n$¦"""', true, EditorState.lineSeparator.of("\r\n"))
  expect(placeAt(context).kind).toBe("template")
})
