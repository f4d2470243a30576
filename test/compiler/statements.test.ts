import { expect, test } from "vitest"
import { prelude } from "../support/mistakes"
import { misplacedStatements, wellPlacedStatements } from "../support/statements"
import { compile } from "./oracle"

function accepted(codes) {
  const { errors } = compile(codes.map((code, i) => `package p${i}\n${prelude}${code}\n`))
  return codes.filter((_, i) => !errors[i].length)
}

test("the compiler rejects every misplaced statement", () => expect(accepted(misplacedStatements)).toEqual([]))

test("the compiler takes every well-placed statement", () =>
  expect(accepted(wellPlacedStatements)).toEqual(wellPlacedStatements))
