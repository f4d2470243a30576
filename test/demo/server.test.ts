import path from "node:path"
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest"
import { groupByFile } from "../../demo/server/compiler/diagnostics"
import { readException } from "../../demo/server/java-output"
import { findJUnit } from "../../demo/server/junit"
import { startServer } from "../../demo/server/server"
import { program, request } from "../support/http"

// Without Java, a request that passes every check gets 503.
const server = await startServer({ port: 0, java: false })
afterAll(() => server.close())

describe.each([
  ["run", "java", "js"],
  ["test", "junit", "java"],
  ["translate?ir=true", "js", "compose-wasm"],
  ["translate", "canvas", "java"],
  ["translate?ir=true&compiler=wasm", "wasm", "junit"],
  ["translate/js", "js", "wasm"],
  ["translate/wasm", "wasm", "js"],
  ["highlight", "java", "swift-export"],
])("%s for %s", (route, confType, otherTarget) => {
  const valid = program("fun main() {}", { confType })
  const file = name => ({ ...valid, files: [{ name, text: "" }] })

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
    ["no files", { body: { ...valid, files: [] } }, 400],
    ["a file name with a path", { body: file("../A.kt") }, 400],
    ["a file name like an option", { body: file("-d.kt") }, 400],
    ["another target", { body: { ...valid, confType: otherTarget } }, 400],
  ])("the answer to %s", async (_, options, status) => {
    const response = await request(`${server.url}/api/2.4.20/compiler/${route}`, options)
    expect([response.status, response.json().status]).toEqual([status, status])
  })
})

describe("with an allowed origin", async () => {
  const page = "http://localhost:5173"
  const shared = await startServer({ port: 0, java: false, allowedOrigins: [`${page}/index.html`] })
  afterAll(() => shared.close())

  test.each([
    ["that page", shared, { Origin: page }, [204, 503], page],
    ["another port", shared, { Origin: "http://localhost:5174" }, [403, 403]],
    ["an opaque origin", shared, { Origin: "null" }, [403, 403]],
    ["that page under another host", shared, { Origin: page, Host: "example.test" }, [403, 403]],
    ["that page, by a server that was not told of it", server, { Origin: page }, [403, 403]],
  ])("the answer to %s", async (_, { url }, headers, statuses, readableBy) => {
    const ask = options => request(`${url}/api/compiler/run`, { headers, ...options })
    const responses = [await ask({ method: "OPTIONS" }), await ask({ body: program("") })]
    expect(responses.map(({ status, headers }) => [status, headers["access-control-allow-origin"]])).toEqual(
      statuses.map(status => [status, readableBy]),
    )
  })
})

test.each(["*", "null", "localhost:5173", "https://example.test", "http://localhost.example.test", "file:///a.html"])(
  "%s cannot be allowed",
  async origin => {
    await expect(startServer({ port: 0, java: false, allowedOrigins: [origin] })).rejects.toThrow("on this machine")
  },
)

test("only the site's own files are served", async () => {
  for (const path of ["/..%2Frollup.config.js", "/missing.js", "/package.json"])
    expect((await request(server.url + path, { method: "GET" })).status).toBe(404)
})

test("a refusal has its text where either kind of client looks", async () => {
  const reply = (await request(`${server.url}/api/2.4.20/compiler/run?a=b`, { body: program("") })).json()
  const text = "Java is not installed."
  expect(reply).toMatchObject({ message: text, detail: text, path: "/api/2.4.20/compiler/run" })
})

test("without JUnit, the server says so", async () => {
  const bare = await startServer({ port: 0, java: true, junit: [] })
  onTestFinished(() => bare.close())
  for (const route of ["test", "highlight"]) {
    const response = await request(`${bare.url}/api/compiler/${route}`, { body: program("", { confType: "junit" }) })
    expect([response.status, response.json().message]).toEqual([503, expect.stringContaining("JUnit 4 was not found")])
  }
})

test("JUNIT_CLASSPATH names JUnit's jars, which all have to exist", () => {
  onTestFinished(() => void vi.unstubAllEnvs())
  vi.stubEnv("JUNIT_CLASSPATH", "package.json")
  expect(findJUnit()).toEqual([path.resolve("package.json")])
  vi.stubEnv("JUNIT_CLASSPATH", ["package.json", "missing.jar"].join(path.delimiter))
  expect(findJUnit()).toEqual([])
})

test("a message with no place, or with one in a library, goes under the first file", () => {
  const place = (path, line) => ({ path, line, column: 3, lineEnd: -1, columnEnd: -1 })
  const places = [null, place("/lib/Lists.kt", 2), place("/a/B.kt", 2), place("/a/B.kt", -1)]
  const messages = places.map(place => ({ severity: "ERROR", text: "m", place }))
  const bare = { severity: "ERROR", message: "m" }
  expect(groupByFile(messages, ["File.kt", "B.kt"])).toEqual({
    "File.kt": [bare, bare],
    "B.kt": [{ ...bare, interval: { start: { line: 1, ch: 2 }, end: { line: 1, ch: 3 } } }, bare],
  })
})

test("a stack trace is read with its cause", () => {
  expect(
    readException(
      "a.B: two\nlines\n\tat FileKt.main(File.kt:3)\nCaused by: c.D\n" +
        "\tat java.base/e.F.g(Native Method)\n\t... 1 more\n",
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
