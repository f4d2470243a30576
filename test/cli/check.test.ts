import { describe, expect, test } from "vitest"
import { run } from "../../src/cli/check"
import { jdk } from "../../src/libraries/jdk"
import { folderWith, runCommand } from "../support/command"

const check = (files, ...args) => runCommand(run, folderWith(files), args)

async function placesIn(files, ...args) {
  const { stdout } = await check(files, "./", "--json", ...args)
  return JSON.parse(stdout).map(({ file, line, column, code }) => `${file}:${line}:${column} ${code}`)
}

const wrong = "val a = 1\nval b: String = a\n"

test("an error is printed with its place, and gives status 1", async () => {
  const { stdout, stderr, status } = await check({ "A.kt": wrong }, "./A.kt")
  expect(stdout).toMatch(/^A\.kt:2:17: error: Expected a String, .* \[type-mismatch\]\n$/)
  expect([stderr, status]).toEqual(["1 file: 1 error, 0 warnings\n", 1])
})

test("a name that nothing declares is an error only in a whole program", async () => {
  const files = { "A.kt": 'fun main() = prinln("a")' }
  expect(await check(files, "./")).toMatchObject({ stdout: expect.stringContaining(":1:14: warning:"), status: 0 })
  expect(await check(files, "./", "-w")).toMatchObject({ stdout: expect.stringContaining(":1:14: error:"), status: 1 })
})

test("a byte order mark and CRLF change nothing", async () => {
  const text = `val c: Int = ""\n${wrong}`
  expect(await placesIn({ "A.kt": `\uFEFF${text.replaceAll("\n", "\r\n")}` })).toEqual(await placesIn({ "A.kt": text }))
})

test("the files of a folder see one another, unless they are checked separately", async () => {
  const files = { "A.kt": "fun half() = 0.5", "b/B.kt": "val b: Int = half()", ".hidden/C.kt": wrong, "D.txt": wrong }
  expect(await placesIn(files, "-w")).toEqual(["b/B.kt:1:14 type-mismatch"])
  expect(await placesIn(files, "-w", "--separately")).toEqual(["b/B.kt:1:14 unresolved-name"])
})

test("it knows the shipped libraries, and one's own", async () => {
  const shop = { format: jdk.format, version: jdk.version, packages: { shop: [["price", "fun price(): Double"]] } }
  const files = {
    "shop.json": JSON.stringify(shop),
    "A.kt": "val a: Int = shop.price()\nval b: Int = java.time.Year.now()",
  }
  expect(await placesIn(files, "-w", "--library", "./shop.json")).toEqual([
    "A.kt:1:14 type-mismatch",
    "A.kt:2:14 type-mismatch",
  ])
  await expect(check(files, "./A.kt", "--library", "./A.kt")).rejects.toThrow(/The library .*A.kt cannot be read/)
})

test("a file that cannot be read is named, and the others are still checked", async () => {
  const files = { "Big.kt": " ".repeat(5e6), "Latin.kt": Buffer.from('val a = "é"', "latin1"), "Wrong.kt": wrong }
  const { stdout, stderr, status } = await check(files, "./Gone.kt", "./")
  expect(stderr).toMatch(/Gone.kt .* no such file.*\n.*Big.kt .* too large.*\n.*Latin.kt .* not UTF-8/)
  expect([stdout.split(":")[0], status]).toEqual(["Wrong.kt", 1])
})

test.each([
  [[], "Name at least one file"],
  [["./", "--platform", "ios"], "There is no platform `ios`"],
  [["./", "--kotlin-version", "1.8"], "There is no Kotlin version `1.8`"],
  [["./", "--ignore", "typo"], "There is no diagnostic code `typo`"],
  [["./"], "There is no Kotlin in"],
])("%j is refused", (args, message) => expect(check({}, ...args)).rejects.toThrow(message))

describe("in Markdown", () => {
  const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n`

  test("each Kotlin fence is checked alone, at its place in the file", async () => {
    const quoted = fence("kt", 'val a = 1\nval b: Int = ""').replace(/^(?=.)/gm, "> ")
    const text = `# A\n\n${fence("kotlin", "val a = 1")}\n${fence("java", "int a = 1;")}\n${quoted}`
    expect(await placesIn({ "A.md": text })).toEqual(["A.md:13:16 type-mismatch"])
    expect(await placesIn({ "A.md": text.replaceAll("\n", "\r\n") })).toEqual(["A.md:13:16 type-mismatch"])
  })

  test("the playground's markup is no mistake", async () => {
    const code = 'fun f(): Int {\n//sampleStart\nreturn [mark]""[/mark]\n//sampleEnd }'
    expect(await placesIn({ "A.md": fence("run-kotlin", code) })).toEqual(["A.md:4:14 type-mismatch"])
  })

  test("a sample's attributes count", async () => {
    const text = [
      `${fence("kotlin", "val a =")}{kotlin-runnable="true" validate="false"}\n`,
      `<div class="sample" data-highlight-only>\n\n${fence("kotlin", "fun f() { ... }")}\n</div>\n`,
      fence('kotlin data-target-platform="js"', "val a = System.nanoTime()"),
    ].join("\n")
    expect(await placesIn({ "A.md": text }, "-w")).toEqual(["A.md:15:9 unresolved-name"])
  })
})

test("the version of Kotlin comes from an option, or from a sample", async () => {
  const code = 'val a = "A".toLowerCase()'
  const files = { "A.kt": code, "B.md": `\`\`\`kotlin data-version="1.9.24"\n${code}\n\`\`\`\n` }
  expect(await placesIn(files, "-w")).toEqual(["A.kt:1:13 deprecated-use", "B.md:2:13 deprecation"])
  expect(await placesIn(files, "-w", "--kotlin-version", "2.0")).toEqual([
    "A.kt:1:13 deprecation",
    "B.md:2:13 deprecation",
  ])
})

test("in fragments only their own mistakes are reported", async () => {
  const text = 'class A {\n  ...\n  val a = ...\n}\noverride fun f(...): Int { g(…) }\nval b: Int = ""'
  expect(await placesIn({ "A.kt": text }, "--fragments")).toEqual(["A.kt:6:14 type-mismatch"])
})
