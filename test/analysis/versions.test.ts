import { expect, test } from "vitest"
import { kotlinAnalysis } from "../../src/analysis"
import { kotlinVersions, versionOfCompiler } from "../../src/semantics"
import { marksAmong } from "../support/modules"
import { alwaysWrong, versionCases } from "./version-cases"

const rejecting = text =>
  kotlinVersions.filter(kotlinVersion => marksAmong(text, {}, { kotlinVersion }).some(mark => mark.startsWith("error")))

test.each(versionCases)("from %s on, this is an error: %s", (since, text) => {
  expect(rejecting(text)).toEqual(kotlinVersions.slice(kotlinVersions.indexOf(since)))
})

test.each(alwaysWrong)("every version rejects %s", text => expect(rejecting(text)).toEqual(kotlinVersions))

test.each([
  ["1.9.24", "1.9"],
  ["1.7.20", "1.9"],
  ["2.1.0-Beta2", "2.1"],
  ["2.10.0", "2.4"],
  ["latest", "2.4"],
  [undefined, "2.4"],
])("the compiler %s counts as %s", (name, version) => expect(versionOfCompiler(name)).toBe(version))

test("an unknown version is refused", () => {
  expect(() => kotlinAnalysis({ kotlinVersion: "2.0.21" })).toThrow('one of "1.9", "2.0"')
})
