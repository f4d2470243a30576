import fs from "node:fs"
import path from "node:path"
import { expect, test, vi } from "vitest"
import { run } from "../../src/cli/format"
import { folderWith, runCommand } from "../support/command"

async function format(files, ...args) {
  const folder = folderWith(files)
  const result = await runCommand(run, folder, args)
  const names = fs.readdirSync(folder)
  return {
    ...result,
    files: Object.fromEntries(names.map(name => [name, fs.readFileSync(path.join(folder, name), "latin1")])),
  }
}

const messy = "fun f() {\r\ng( )\r\n}"

test("it replaces the files that change", async () =>
  expect(await format({ "A.kt": messy, "B.kts": "f()\n", "C.txt": messy }, "./", "--indent", "2")).toEqual({
    files: { "A.kt": "fun f() {\r\n  g()\r\n}\r\n", "B.kts": "f()\n", "C.txt": messy },
    stdout: "",
    stderr: "2 files: 1 formatted\n",
    status: 0,
  }))

test("--check names the first place, and changes nothing", async () => {
  const files = { "A.kt": messy }
  const stdout = "A.kt:2:1: error: This is not formatted\n"
  expect(await format(files, "./", "--check")).toMatchObject({ files, stdout, status: 1 })
  expect(await format({ "A.kt": "f()\n" }, "./", "--check")).toMatchObject({ stdout: "", status: 0 })
})

test("a file that is not UTF-8, or not Kotlin, is refused, and the others are formatted", async () => {
  const latin = 'val a="é"'
  const files = { "A.kt": Buffer.from(latin, "latin1"), "B.java": messy, "C.kt": "val a=1" }
  expect(await format(files, "./A.kt", "./B.java", "./C.kt")).toMatchObject({
    files: { "A.kt": latin, "B.java": messy, "C.kt": "val a = 1\n" },
    stderr: expect.stringMatching(/A.kt .* not UTF-8.*\n.*B.java is left as it is/),
    status: 1,
  })
})

test("a syntax error is named", async () =>
  expect(await format({ "A.kt": "val a=1\nval =2\n" }, "./")).toMatchObject({
    stdout: expect.stringMatching(/^A.kt:2:\d: error: Code with a syntax error is left as it is\n$/),
    status: 1,
  }))

test("a write that fails leaves the file whole, and nothing beside it", async () => {
  const rename = vi.spyOn(fs, "renameSync").mockImplementation(() => {
    throw new Error("no space left")
  })
  const { files, stderr, status } = await format({ "A.kt": messy }, "./")
  rename.mockRestore()
  expect([files, status]).toEqual([{ "A.kt": messy }, 1])
  expect(stderr).toContain("A.kt cannot be written: no space left")
})

test("a link stays a link, and a script stays executable", async () => {
  const folder = folderWith({ "a.kts": "f( )" })
  fs.chmodSync(`${folder}/a.kts`, 0o755)
  fs.symlinkSync("a.kts", `${folder}/link.kts`)
  await runCommand(run, folder, ["./link.kts"])
  expect(fs.lstatSync(`${folder}/link.kts`).isSymbolicLink()).toBe(true)
  expect([fs.readFileSync(`${folder}/a.kts`, "utf8"), fs.statSync(`${folder}/a.kts`).mode & 0o777]).toEqual([
    "f()\n",
    0o755,
  ])
})
