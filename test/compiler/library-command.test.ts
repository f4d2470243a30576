// The `library` command, on jars that the real compilers make.

import { execFileSync, spawnSync } from "node:child_process"
import fs from "node:fs"
import os from "node:os"
import path from "node:path"
import { strToU8, unzipSync, zipSync } from "fflate"
import { afterAll, describe, expect, test } from "vitest"
import { compilerLibrary } from "../../scripts/kotlin-compiler"
import { kotlinAnalysis, lazyLibrary, symbolAt } from "../../src/analysis"
import { jdk } from "../../src/libraries/jdk"
import { mistakes, types } from "../libraries/uses"
import { allErrors } from "../measure/editor"
import { stateOf } from "../support/editor"
import { buildFixtures, fixtures } from "../support/jars"
import { lineOf } from "../support/meaning"
import { resolveAll } from "./oracle"

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "kotlin-command-"))
afterAll(() => fs.rmSync(scratch, { recursive: true }))

const { shop, depot, classes } = buildFixtures(scratch)
const out = path.join(scratch, "out.json")

function run(args, env) {
  const options = { encoding: "utf8", env: { ...process.env, ...env } }
  return spawnSync(process.execPath, ["--import", "tsx", "src/cli/main.ts", ...args], options)
}

const readJson = file => JSON.parse(fs.readFileSync(file, "utf8"))

function make(...args) {
  const { status, stderr } = run(["library", ...args, "--out", out])
  expect(status, stderr).toBe(0)
  return { library: readJson(out), log: stderr }
}

function write(name, content, mode) {
  const file = path.join(scratch, name)
  fs.mkdirSync(path.dirname(file), { recursive: true })
  fs.writeFileSync(file, content, { mode })
  return file
}

const archive = (name, files) => write(name, zipSync(files))

const sources = archive("shop-sources.jar", { "shop/Shop.kt": fs.readFileSync(path.join(fixtures, "Shop.kt")) })
const whole = make(shop, depot, "--sources", sources)

describe("a library of a Kotlin jar and a Java jar", () => {
  const analysis = kotlinAnalysis({ libraries: [jdk, whole.library], wholeProgram: true })
  const compiled = rows =>
    resolveAll(
      rows.map(row => ({ ...row, name: "a.kt" })),
      [shop, depot],
    )
  const linesOf = (text, positions) => [...new Set(positions.map(pos => lineOf(text, pos)))]

  test.each(compiled(types))("gives the compiler's type in $code", ({ text, type, errors, vars }) => {
    const x = text.search(/\bx\b/)
    const state = stateOf(text, analysis)
    expect([errors, vars.find(([from]) => from === x)[2].replaceAll("!", "")]).toEqual([[], type])
    expect([allErrors(state), symbolAt(state, x).type]).toEqual([[], type])
  })

  test.each(compiled(mistakes))("objects as the compiler does to $code", ({ text, line, errors }) => {
    expect(
      linesOf(
        text,
        errors.map(([from]) => from),
      ),
    ).toEqual([line])
    expect(
      linesOf(
        text,
        allErrors(stateOf(text, analysis)).map(({ from }) => from),
      ),
    ).toEqual([line])
  })

  test("has the KDoc of the sources jar", () => {
    expect(whole.library.docs.shop["Iterable.total"]).toBe("The sum of the prices.")
  })

  test("is made with progress and a summary", () => {
    expect(whole.log).toMatch(/Read \d+ of 28 classes/)
    expect(whole.log).toContain(`Wrote 30 declarations in 2 packages, with 5 KDoc comments, to ${out}`)
  })
})

describe("the input", () => {
  const { packages } = whole.library

  test("may be an Android archive", () => {
    const aar = archive("app.aar", {
      "AndroidManifest.xml": strToU8("<manifest/>"),
      "classes.jar": fs.readFileSync(shop),
      "libs/depot.jar": fs.readFileSync(depot),
      "lint.jar": fs.readFileSync(compilerLibrary("annotations-13.0.jar")),
    })
    expect(make(aar).library.packages).toEqual(packages)
  })

  test("may be a folder of classes", () => {
    expect(make(classes).library.packages).toEqual({ depot: packages.depot })
  })

  test("may be a link to a folder", () => {
    const link = path.join(scratch, "link")
    fs.symlinkSync(classes, link)
    expect(make(link).library.packages).toEqual({ depot: packages.depot })
  })

  test.each([
    ["boot.jar", "BOOT-INF"],
    ["site.war", "WEB-INF"],
  ])("may be an application such as %s, with its libraries", (name, folder) => {
    const own = Object.entries(unzipSync(fs.readFileSync(depot))).map(([file, bytes]) => [
      `${folder}/classes/${file}`,
      bytes,
    ])
    const application = archive(name, { ...Object.fromEntries(own), [`${folder}/lib/shop.jar`]: fs.readFileSync(shop) })
    expect(make(application, "--package", "depot", "--package", "shop").library.packages).toEqual(packages)
  })

  test("may have an accented path in the C locale", () => {
    const jar = write("dépôt/é.jar", fs.readFileSync(depot))
    const { status, stderr } = run(["library", jar, "--out", out], { LC_ALL: "C" })
    expect(status, stderr).toBe(0)
    expect(readJson(out).packages).toEqual({ depot: packages.depot })
  })

  test("may be a module of the JDK, and be limited to packages", () => {
    const { library } = make(shop, depot, "--module", "java.sql", "--package", "shop", "--package", "java")
    expect(Object.keys(library.packages)).toEqual(["java.sql", "shop"])
  })

  test("may have an empty jar among others", () => {
    const { library, log } = make(archive("empty.jar", { "a.txt": strToU8("") }), shop)
    expect(library.packages).toEqual({ shop: packages.shop })
    expect(log).toMatch(/Warning: .*empty.jar has no class files/)
  })
})

test("--split writes an index, and parts that are loaded on demand", async () => {
  const { library: index, log } = make(shop, depot, "--sources", sources, "--split", "--quiet")
  expect(log).toBe("")
  const folder = path.join(scratch, "out")
  expect(fs.readdirSync(folder).sort()).toEqual(["depot.json", "shop-docs.json", "shop.json"])
  const libraries = [lazyLibrary(index, async part => readJson(path.join(folder, `${part}.json`)))]
  const state = stateOf("val x = shop.emptyBasket()", kotlinAnalysis({ libraries }))
  await expect.poll(() => symbolAt(state, 4).type, { timeout: 60_000 }).toBe("Basket")
})

test("--help names every option", () => {
  const { status, stdout } = run(["--help"])
  expect(status).toBe(0)
  for (const option of ["out", "package", "sources", "module", "split", "quiet"])
    expect(stdout).toContain(`--${option}`)
})

describe("a failure says what is wrong and what to do, and leaves the output as it was", () => {
  const depotClass = () => Buffer.from(unzipSync(fs.readFileSync(depot))["depot/Depot.class"])

  function forLaterJava() {
    const bytes = depotClass()
    bytes.writeUInt16BE(144, 6)
    return archive("later-java.jar", { "depot/Depot.class": bytes })
  }

  function forLaterKotlin() {
    const source = write("later/Later.java", "@kotlin.Metadata(mv = {9, 1, 0}) public class Later {}")
    execFileSync("javac", ["-cp", compilerLibrary("kotlin-stdlib.jar"), source])
    return path.dirname(source)
  }

  function withLoop() {
    const folder = path.dirname(write("loop/a.txt", ""))
    fs.symlinkSync(folder, path.join(folder, "again"))
    return folder
  }

  const oldJava = write("old/bin/java", `#!/bin/sh\necho 'openjdk version "11.0.2"' >&2`, 0o755)

  test.each([
    ["a missing jar", ["missing.jar"], /no file missing.jar. Check its path/],
    ["missing sources", [shop, "--sources", "missing.jar"], /no file missing.jar/],
    ["a text", [write("text.jar", "Not found")], /text.jar is not a jar, or is damaged. Download/],
    ["half a jar", [shop, write("half.jar", fs.readFileSync(depot).subarray(0, 900))], /half.jar is not a jar/],
    [
      "half a class",
      [archive("cut.jar", { "A.class": depotClass().subarray(0, 200) })],
      /A.class in .*cut.jar is damaged/,
    ],
    ["a link in a circle", [withLoop()], /The link .*again leads to a folder around it. Remove it/],
    ["a jar of sources", [sources], /has no class files. Pass a compiled jar, or sources with --sources/],
    ["a jar for a later Java", [forLaterJava()], /too new: it is for Java 100.*Update kotlin-compiler/],
    ["a jar of a later Kotlin", [forLaterKotlin()], /too new: it was compiled by Kotlin 9.1.*Update kotlin-compiler/],
    ["an unknown package", [shop, "--package", "sho"], /no package sho in the input/],
    ["an unknown module", ["--module", "java.bass"], /no module java.bass. `java --list-modules`/],
    ["an unknown option", [shop, "--pakage", "shop"], /--pakage[^]*--help/],
    ["no input", [], /Name at least one jar/],
    ["no Java", [shop], /needs Java.*Install a JDK, version 17 or later/, { JAVA_HOME: scratch }],
    ["an old Java", [shop], /is too old. Install a JDK/, { JAVA_HOME: path.join(oldJava, "../..") }],
  ])("%s", (_, args, message, env) => {
    fs.writeFileSync(out, "before")
    const { status, stderr } = run(["library", ...args, "--out", out], env)
    expect(stderr).toMatch(message)
    expect(stderr).not.toMatch(/^\s+at /m)
    expect([status, fs.readFileSync(out, "utf8")]).toEqual([1, "before"])
  })

  test.each([
    ["a jar", depot, /would overwrite/],
    ["a path through a file", path.join(depot, "out.json"), /cannot be written. Check the path after --out/],
  ])("%s as the output", (_, target, message) => {
    const before = fs.readFileSync(depot)
    const { status, stderr } = run(["library", shop, "--out", target])
    expect(stderr).toMatch(message)
    expect([status, fs.readFileSync(depot).equals(before)]).toEqual([1, true])
  })
})
