import fc from "fast-check"
import { expect, test } from "vitest"
import * as plain from "../../generated/library"
import * as compressed from "../../generated/library.compressed"
import { compress } from "../../scripts/library/compress"
import { decompress } from "../../src/playground/standalone/compression/decompress"

test("the standalone script has the same library as the package", () => {
  expect(Object.entries(compressed.packedPackages)).toEqual(Object.entries(plain.packedPackages))
  expect(Object.keys(compressed).sort()).toEqual(Object.keys(plain).sort())
})

test("any text comes back as it was", () => {
  const pieces = fc.array(fc.constantFrom("fun", "List", "a", "T", "<", "|", "\n", "é", "😀"), { size: "large" })
  fc.assert(
    fc.property(pieces, list => decompress(compress(list.join(""))) === list.join("")),
    { seed: 7, numRuns: 100 },
  )
})

test("a text that has the vocabulary's separator is refused", () => {
  expect(() => compress("a~b")).toThrow("Cannot compress")
})
