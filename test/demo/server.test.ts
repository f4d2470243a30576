import { afterAll, expect, test } from "vitest"
import { readDiagnostics, readException } from "../../demo/server/java-output"
import { startServer } from "../../demo/server/server"
import { program, request } from "../support/http"

// Without Java, a request that passes every check gets 503.
const server = await startServer({ port: 0, java: false }),
  run = `${server.url}/api/2.4.20/compiler/run`
afterAll(() => server.close())

const valid = program("fun main() {}"),
  file = name => program("", { files: [{ name, text: "" }] })

test.each([
  ["its own page", { headers: { Origin: server.url }, body: valid }, 503],
  ["another origin", { headers: { Origin: "http://example.test" }, body: valid }, 403],
  ["another port's origin", { headers: { Origin: "http://127.0.0.1:1" }, body: valid }, 403],
  ["an opaque origin", { headers: { Origin: "null" }, body: valid }, 403],
  ["another host", { headers: { Host: "example.test" }, body: valid }, 403],
  ["a form post", { headers: { "Content-Type": "text/plain" }, body: valid }, 415],
  ["a GET", { method: "GET" }, 405],
  ["a huge program", { body: program("a".repeat(300_000)) }, 413],
  ["broken JSON", { body: "{" }, 400],
  ["null", { body: "null" }, 400],
  ["no files", { body: program("", { files: [] }) }, 400],
  ["a file name with a path", { body: file("../A.kt") }, 400],
  ["a file name like an option", { body: file("-d.kt") }, 400],
  ["another target", { body: program("", { confType: "js" }) }, 400],
])("the answer to %s", async (_, options, status) => {
  const response = await request(run, options)
  expect([response.status, response.json().status]).toEqual([status, status])
})

test("only the site's own files are served", async () => {
  for (const path of ["/..%2Frollup.config.js", "/missing.js", "/package.json"])
    expect((await request(server.url + path, { method: "GET" })).status).toBe(404)
})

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

test("a stack trace is read with its cause", () => {
  expect(
    readException(
      "a.B: two\nlines\n\tat FileKt.main(File.kt:3)\nCaused by: c.D\n\tat java.base/e.F.g(Native Method)\n\t... 1 more\n",
    ),
  ).toEqual({
    fullName: "a.B",
    message: "two\nlines",
    stackTrace: [{ className: "FileKt", methodName: "main", fileName: "File.kt", lineNumber: 3 }],
    cause: {
      fullName: "c.D",
      message: null,
      stackTrace: [{ className: "e.F", methodName: "g", fileName: "Native Method", lineNumber: -1 }],
      cause: null,
    },
  })
})
