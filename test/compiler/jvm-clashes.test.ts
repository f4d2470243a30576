// The renames that are refused for the JVM's sake are ones that the compiler refuses too.

import { expect, test } from "vitest"
import { jvmClashes } from "../analysis/jvm-clashes"
import { compile } from "./oracle"

/** Each gets a package of its own. An error ends the compiler's phase, so it is asked again about the rest. */
function accepted(texts) {
  const { errors } = compile(texts.map((text, index) => `package p${index}\n${text}`))
  const rest = texts.filter((_, index) => !errors[index].length)
  return rest.length && rest.length < texts.length ? accepted(rest) : rest
}

test("they compile before the rename, and not after it", () => {
  const before = jvmClashes.map(([code]) => code.replace("¦", ""))
  expect(accepted(before)).toEqual(before)
  expect(accepted(jvmClashes.map(([code, name]) => code.replace(/¦\w+/, name)))).toEqual([])
})
