import { spawnSync } from "node:child_process"
import fs from "node:fs"
import os from "node:os"
import path from "node:path"
import { afterAll, afterEach, expect, test, vi } from "vitest"
import { startServer } from "../../demo/server/server"
import { program, request } from "../support/http"

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "kotlin-server-test-"))
const server = await startServer({ port: 0, scratch, limits: { runMs: 4000, parallelRuns: 1 } })
const post = (body, signal) => request(`${server.url}/api/compiler/run`, { body, signal })
const run = async (...args) => (await post(program(...args))).json()

afterEach(() => vi.waitFor(() => expect(fs.readdirSync(scratch)).toEqual([]), 10_000))
afterAll(async () => {
  await server.close()
  fs.rmSync(scratch, { recursive: true })
})

test("a program's arguments, streams and exception are passed on", async () => {
  const reply = await run(
    'package a.b\nfun main(args: Array<String>) {\n  println(args.toList() + "é")\n  System.err.print("e")\n  error("stop")\n}',
    { args: "x -y" },
  )
  expect(reply.text.split(/(?<=<\/\w+>)/).sort()).toEqual([
    "<errStream>e</errStream>",
    "<outStream>[x, -y, é]\n</outStream>",
  ])
  expect(reply.exception).toMatchObject({ fullName: "java.lang.IllegalStateException", message: "stop" })
  expect(reply.exception.stackTrace[0]).toEqual({
    className: "a.b.FileKt",
    methodName: "main",
    fileName: "File.kt",
    lineNumber: 5,
  })
})

test("a program without main says so", async () => {
  expect((await run("val a = 1")).exception.message).toBe("The program needs exactly one main function.")
})

test("a flood of output is stopped", async () => {
  expect((await run('fun main() { while (true) println("flood") }')).text).toBe(
    "<errStream>Evaluation stopped: the program printed more than 100 KiB.</errStream>",
  )
})

test("a program that does not end is stopped, with what it started", async () => {
  const pidFile = path.join(os.tmpdir(), `${path.basename(scratch)}.pid`)
  const reply = await run(
    `fun main() { java.io.File("${pidFile}").writeText("" + ProcessBuilder("sleep", "60").start().pid()); Thread.sleep(60_000) }`,
  )
  const pid = Number(fs.readFileSync(pidFile, "utf8"))
  fs.rmSync(pidFile)
  expect(reply.text).toContain("ran for more than 4 seconds")
  // A killed process may stay listed, as a zombie, until the system collects it.
  const state = () => spawnSync("ps", ["-o", "stat=", "-p", String(pid)], { encoding: "utf8" }).stdout.trim()
  await vi.waitFor(() => expect(state()).toMatch(/^Z|^$/), 5000)
})

test("one run too many is refused, and a run whose caller leaves is cleaned up", async () => {
  const leave = new AbortController(),
    first = post(program("fun main() {}"), leave.signal)
  await vi.waitFor(() => expect(fs.readdirSync(scratch)).toHaveLength(1), 10_000)
  expect((await post(program("fun main() {}"))).status).toBe(429)
  leave.abort()
  await expect(first).rejects.toThrow("aborted")
})
