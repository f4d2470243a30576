import { expect, test } from "vitest"
import { readRunResult } from "../../src/playground/server/protocol"
import { chooseVersion, readVersions } from "../../src/playground/server/versions"

test.each([
  ["<outStream>a\n</outStream><errStream>b</errStream><outStream>c</outStream>", ["out a\n", "err b", "out c"]],
  ["<outStream>a</outStream> printed <errStream></outStream>", ["out a</outStream> printed <errStream>"]],
  ["bare<errStream>b", ["out bare", "err b"]],
  ["", []],
])("the streams in %j", (text, parts) => {
  expect(readRunResult({ text }).output.map(part => `${part.stream} ${part.text}`)).toEqual(parts)
})

test("an exception is read with its causes", () => {
  const frame = { className: "FileKt", methodName: "main", fileName: "File.kt", lineNumber: 3 }
  const exception = {
    fullName: "a.B",
    message: null,
    stackTrace: [frame, { ...frame, lineNumber: -1 }],
    cause: { fullName: "c.D", message: "e" },
  }
  expect(readRunResult({ exception }).exception).toEqual({
    name: "a.B",
    message: "",
    frames: [
      { method: "FileKt.main", file: "File.kt", line: 3 },
      { method: "FileKt.main", file: "File.kt" },
    ],
    cause: { name: "c.D", message: "e", frames: [] },
  })
})

test("tests are named by their class only where there are several classes", () => {
  const names = testResults => readRunResult({ testResults }).tests.map(({ name }) => name)
  const [a, b] = ["A", "B"].map(className => [{ className, methodName: "m", status: "OK" }])
  expect([names({ A: a }), names({ A: a, B: b })]).toEqual([["m"], ["A.m", "B.m"]])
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
  [{ testResults: [] }],
  [{ jsCode: 1, errors: {} }],
])("%j is not a reply", reply => expect(readRunResult(reply)).toBeUndefined())

const hosted = [{ version: "1.9.25" }, { version: "2.9.0", latestStable: true }, { version: "2.10.0" }]
const listOf = (...names) => names.map(version => ({ version }))

test.each([
  [hosted, [], undefined, "2.9.0"],
  [hosted, ["1.9.25", "2.10.0"], undefined, "1.9.25"],
  [hosted, ["1.0"], undefined, "2.9.0"],
  [hosted, ["1.0", "1.9.25"], undefined, "1.9.25"],
  [hosted, ["1.9.25"], "1.3", "2.9.0"],
  [hosted, [], "2.9", "2.9.0"],
  [hosted, [], "2.9.0", "2.9.0"],
  [hosted, [], "2.9.0-Beta1", "2.9.0"],
  [hosted, [], "2.10", "2.10.0"],
  [listOf("2.4.0", "2.4.0-Beta2", "2.3.21"), [], undefined, "2.4.0"],
  [listOf("2.4.0-RC", "2.4.0-Beta10", "2.3.21"), [], undefined, "2.4.0-RC"],
  [listOf("2.4.0", "2.4.20-Beta2"), [], undefined, "2.4.20-Beta2"],
  [{ version: "2.4.20", stdlibVersion: "2.4.20" }, [], undefined, "2.4.20"],
  ["nonsense", ["2.0"], undefined, "2.0"],
])("the version from %j, wanting %j and at least %s", (reply, wantedVersions, minVersion, version) =>
  expect(chooseVersion(readVersions(reply), { wantedVersions, minVersion })).toBe(version),
)
