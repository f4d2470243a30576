import { expect, test } from "vitest"
import { chooseVersion } from "../../src/playground/server/client"
import { readRunResult, readVersions } from "../../src/playground/server/protocol"

test.each([
  ["<outStream>a\n</outStream><errStream>b</errStream><outStream>c</outStream>", ["out a\n", "err b", "out c"]],
  ["<outStream>a</outStream> printed <errStream></outStream>", ["out a</outStream> printed <errStream>"]],
  ["bare<errStream>b", ["out bare", "err b"]],
  ["", []],
])("the streams in %j", (text, parts) => {
  expect(readRunResult({ text }).output.map(part => `${part.stream} ${part.text}`)).toEqual(parts)
})

test("an exception is written with its causes", () => {
  const frame = { className: "FileKt", methodName: "main", fileName: "File.kt", lineNumber: 3 }
  const exception = {
    fullName: "a.B",
    message: null,
    stackTrace: [frame, { ...frame, lineNumber: -1 }],
    cause: { fullName: "c.D", message: "e" },
  }
  expect(readRunResult({ exception }).exception).toBe(
    'Exception in thread "main" a.B\n    at FileKt.main(File.kt:3)\n    at FileKt.main(File.kt)\nCaused by: c.D: e',
  )
})

test("a message with a senseless place is kept without it", () => {
  const errors = { "File.kt": [{ message: "m", severity: "ERROR", interval: { start: { line: -1, ch: "x" } } }] }
  expect(readRunResult({ errors }).messages).toEqual([
    { file: "File.kt", message: "m", severity: "error", interval: undefined },
  ])
})

test.each([
  [null],
  [[]],
  ["text"],
  [{}],
  [{ text: 1 }],
  [{ errors: [] }],
  [{ errors: { a: 1 } }],
  [{ errors: { a: [null] } }],
  [{ exception: "e" }],
])("%j is not a reply", reply => expect(readRunResult(reply)).toBeUndefined())

const hosted = [{ version: "1.9.25" }, { version: "2.9.0", latestStable: true }, { version: "2.10.0" }]

test.each([
  [hosted, {}, "2.9.0"],
  [hosted, { version: "1.9.25" }, "1.9.25"],
  [hosted, { version: "1.0" }, "2.9.0"],
  [hosted, { version: "1.9.25", minVersion: "1.3" }, "2.9.0"],
  [hosted, { minVersion: "2.10" }, "2.10.0"],
  [{ version: "2.4.20", stdlibVersion: "2.4.20" }, {}, "2.4.20"],
  ["nonsense", { version: "2.0" }, "2.0"],
])("the version for %j and %j", (reply, settings, version) =>
  expect(chooseVersion(readVersions(reply), settings)).toBe(version),
)
