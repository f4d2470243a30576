import { execFileSync, spawn } from "node:child_process"
import fs from "node:fs/promises"
import os from "node:os"
import path from "node:path"
import { afterAll, beforeEach, expect, onTestFinished, test, vi } from "vitest"
import { WarmCompiler } from "../../demo/server/compiler/warm-compiler"
import { compilersOf, hasEnded } from "../support/processes"

const folder = await fs.mkdtemp(path.join(os.tmpdir(), "kotlin compiler é+"))
const compiler = new WarmCompiler()
const patient = { compileMs: 800_000, abandonedCompileMs: 800_000 }
const staying = new AbortController().signal

afterAll(async () => {
  await compiler.close()
  await fs.rm(folder, { recursive: true })
})

// The compiler reads more arguments from `@file`. If that is a pipe, it hangs until the pipe is written and closed.
const pipe = path.join(folder, "pipe")
execFileSync("mkfifo", [pipe])

async function hang(limits = {}, signal = staying) {
  const compilation = compiler.compile("jvm", [`@${pipe}`], { ...patient, ...limits }, signal)
  const writer = await fs.open(pipe, "w")
  onTestFinished(() => writer.close())
  return { compilation, release: () => writer.writeFile("-version").then(() => writer.close()) }
}

async function compile(text) {
  const file = path.join(folder, "File.kt")
  await fs.writeFile(file, text)
  return compiler.compile("jvm", [file, "-d", path.join(folder, "out")], patient, staying)
}

/** Checks that the compiler works, and gives the id of its process. */
async function workingCompiler() {
  expect((await compile("val a = b")).messages.map(({ text }) => text)).toEqual(["Unresolved reference 'b'."])
  const pids = compilersOf(process.pid)
  expect(pids).toHaveLength(1)
  return pids[0]
}

let first
beforeEach(async () => void (first = await workingCompiler()))

test("one process serves one compile after another", async () => {
  expect((await compile("val b = 1")).succeeded).toBe(true)
  expect(await workingCompiler()).toBe(first)
})

test("a compile that hangs is stopped, and the one that waited for it is served", async () => {
  const hanging = compiler.compile("jvm", [`@${pipe}`], { ...patient, compileMs: 300 }, staying)
  expect(await workingCompiler()).not.toBe(first)
  expect(await hanging).toMatchObject({ succeeded: false, timedOut: true })
})

test("a compiler that dies is replaced", async () => {
  const { compilation } = await hang()
  process.kill(first, "SIGKILL")
  expect(await compilation).toMatchObject({ succeeded: false, timedOut: false, crash: expect.any(String) })
  expect(await workingCompiler()).not.toBe(first)
})

test("a compiler that has crashed is replaced", async () => {
  const { crash } = await compile(`val a = ${"(".repeat(50_000)}1${")".repeat(50_000)}`)
  expect(crash).toContain("StackOverflowError")
  expect(await workingCompiler()).not.toBe(first)
})

test("a cancelled compile that ends in time leaves the compiler warm", async () => {
  const leave = new AbortController()
  const { release } = await hang({}, leave.signal)
  leave.abort()
  const next = workingCompiler()
  await release()
  expect(await next).toBe(first)
})

test("a cancelled compile that goes on is stopped", async () => {
  const leave = new AbortController()
  const { compilation } = await hang({ abandonedCompileMs: 1 }, leave.signal)
  leave.abort()
  await compilation
  expect(await workingCompiler()).not.toBe(first)
})

test("a compile that is cancelled while it waits leaves the queue at once", async () => {
  const { release } = await hang()
  const leave = new AbortController()
  const waiting = compiler.compile("jvm", [`@${pipe}`], patient, leave.signal)
  await new Promise(setImmediate)
  leave.abort()
  await expect(waiting).rejects.toThrow("aborted")
  await release()
  expect(await workingCompiler()).toBe(first)
})

test("a compiler that hangs dies with a server that is killed", async () => {
  const script = `
    import { WarmCompiler } from "./demo/server/compiler/warm-compiler"
    new WarmCompiler().compile("jvm", ["@" + process.argv[1]], ${JSON.stringify(patient)},
      new AbortController().signal)`
  const server = spawn(process.execPath, ["--import", "tsx", "--input-type=module", "-e", script, pipe])
  const writer = await fs.open(pipe, "w")
  onTestFinished(() => writer.close())
  const pids = compilersOf(server.pid)
  server.kill("SIGKILL")
  expect(pids).toHaveLength(1)
  await vi.waitFor(() => expect(hasEnded(pids[0])).toBe(true), 60_000)
})

test("closing ends a compile that hangs, and starts no other", async () => {
  const { compilation } = await hang()
  const waiting = compile("").catch(error => error.name)
  await compiler.close()
  expect([(await compilation).succeeded, await waiting, compilersOf(process.pid)]).toEqual([false, "AbortError", []])
})
