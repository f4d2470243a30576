// `npm run measure -- check place…` prints the figures of one check on some Kotlin code.
//
// A check is a file in checks/. It exports `about`, a line for the usage text, and `measure(sources, fail, classPath)`,
// which calls `fail` with a line for each case that went wrong and returns its figures, or a promise of them.

import fs from "node:fs"
import path from "node:path"
import { parseArgs } from "node:util"
import { classPathWith } from "../support/class-path"
import { readSources } from "../support/sources"

const checkNames = fs.readdirSync(new URL("checks", import.meta.url)).map(file => path.parse(file).name)

const loadCheck = name => import(`./checks/${name}.ts`)

async function usage() {
  const lines = await Promise.all(checkNames.map(async name => `  ${name.padEnd(13)}${(await loadCheck(name)).about}`))
  return `Usage: npm run measure -- CHECK [PLACE…] [--every N] [--matching REGEX] [--jar JAR] [--show N]

${lines.join("\n")}

  PLACE        A file, a folder, or stdlib (the default)
  --every N    Take every Nth file
  --matching   Take the files that have a match. ^ is the start of a line
  --jar JAR    A library for names, types, complete, mistakes, plain and noise, beside the shipped ones. May be repeated
  --show N     Print the first N failures (10)`
}

function wholeNumber(option, text, least) {
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text)
  throw new Error(`--${option} takes a whole number from ${least} up, not "${text}"`)
}

/** npm runs a script in the package's folder, and says in INIT_CWD where it was called. */
const resolvePlace = place => (place === "stdlib" ? place : path.resolve(process.env.INIT_CWD ?? ".", place))

function readCommandLine() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      every: { type: "string", default: "1" },
      matching: { type: "string", default: "" },
      jar: { type: "string", multiple: true, default: [] },
      show: { type: "string", default: "10" },
    },
  })
  const [name, ...places] = positionals
  if (!checkNames.includes(name)) throw new Error(name ? `There is no check "${name}"` : "Name a check")
  const every = wholeNumber("every", values.every, 1)
  const show = wholeNumber("show", values.show, 0)
  const sources = readSources(places.length ? places.map(resolvePlace) : ["stdlib"])
  const pattern = new RegExp(values.matching, "m")
  const taken = sources.filter(({ text }) => pattern.test(text)).filter((_, index) => index % every === 0)
  return { name, show, sources: taken, jars: values.jar.map(resolvePlace) }
}

let command
try {
  command = readCommandLine()
} catch (error) {
  console.error(`${error.message}\n\n${await usage()}`)
  process.exit(2)
}

const { measure } = await loadCheck(command.name)
let failures = 0
function fail(line) {
  if (failures++ < command.show) console.log(`  ${line}`)
}
const figures = await measure(command.sources, fail, await classPathWith(command.jars))
if (failures > command.show) console.log(`  and ${failures - command.show} more`)
console.log(command.name, JSON.stringify(figures))
