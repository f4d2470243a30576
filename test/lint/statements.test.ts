import { expect, test } from "vitest"
import { kotlinDiagnostics } from "../../src/lint"
import { stateOf } from "../support/editor"
import { misplacedStatements, wellPlacedStatements } from "../support/statements"

const isFlagged = code => kotlinDiagnostics(stateOf(code)).length > 0

test("a statement where the compiler takes none is an error", () =>
  expect(misplacedStatements.filter(code => !isFlagged(code))).toEqual([]))

test("a statement where the compiler takes one is quiet", () =>
  expect(wellPlacedStatements.filter(isFlagged)).toEqual([]))
