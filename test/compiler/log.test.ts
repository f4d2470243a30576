import { expect, test } from "vitest"
import { readDiagnostics } from "./log"

test("the compiler's messages are read with their places", () => {
  const log =
    "warning: general\nFile.kt:2:5: error: none fits:\nfun a()\n    a(1)\n    ^^^\nB.kt:1:1: warning: unused\nb\n^\n"
  expect(readDiagnostics(log, ["File.kt", "B.kt"])).toEqual({
    "File.kt": [
      { message: "General", severity: "WARNING" },
      {
        message: "None fits:\nfun a()",
        severity: "ERROR",
        interval: { start: { line: 1, ch: 4 }, end: { line: 1, ch: 7 } },
      },
    ],
    "B.kt": [
      { message: "Unused", severity: "WARNING", interval: { start: { line: 0, ch: 0 }, end: { line: 0, ch: 1 } } },
    ],
  })
})
