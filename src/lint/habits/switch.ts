// switch (a) { case 1: f(); break; }

import { type Change, type Fix } from "../../report/finding"
import { indentOf, linesFrom } from "../lines"
import * as say from "../phrases"
import { linesToCloser } from "./blocks"
import { type Match, pattern, suspect, type SuspectLine } from "./habit"

interface Case {
  /** The line of its first label. */
  readonly start: SuspectLine
  readonly labels: string[]
  readonly statements: string[]
}

const label = /^\s*(?:case\s+(.+?)|default)\s*(:|->)\s*/d

/** The labels with their statements. Labels with nothing between them are one case. */
function casesIn(lines: readonly SuspectLine[]): Case[] {
  const cases: Case[] = []
  for (const line of lines.filter(({ text }) => text.trim())) {
    const found = label.exec(line.code)
    const last = cases.at(-1)
    if (!found) {
      last?.statements.push(line.text)
      continue
    }
    const current = last && !last.statements.length ? last : { start: line, labels: [], statements: [] }
    if (current !== last) cases.push(current)
    const value = found.indices![1]
    current.labels.push(value ? line.text.slice(...value) : "else")
    const rest = line.text.slice(found[0].length)
    if (rest) current.statements.push(`${line.text.slice(0, indentOf(line))}    ${rest}`)
  }
  return cases
}

/** There is no branch for a case that runs on into the next, or that has a `break` before its end. */
function branchFor({ start, labels, statements }: Case, isLast: boolean): string | undefined {
  const body = statements.join("\n")
  const kept = body.replace(/\s*\bbreak;\s*$/, "")
  const ends = isLast || kept !== body || /^\s*(return|throw|continue)\b/.test(statements.at(-1) ?? "")
  if (!ends || /\bbreak\b/.test(kept)) return undefined
  const indentation = start.text.slice(0, indentOf(start))
  const head = `${indentation}${labels.includes("else") ? "else" : labels.join(", ")} ->`
  const isOneStatement = /^[^;\n]+;?$/.test(kept)
  return isOneStatement ? `${head} ${kept.trim()}` : `${head} {${kept && `\n${kept}\n${indentation}`}}`
}

/** Cases with arrows never run on, so only their words change. */
function withoutCaseWords(lines: readonly SuspectLine[]): Change[] {
  return lines.flatMap(line => {
    const word = /^\s*(case\s+|default\b)/d.exec(line.code)
    return word
      ? {
          from: line.from + indentOf(line),
          to: line.from + word[0].length,
          insert: word[1] === "default" ? "else" : "",
        }
      : []
  })
}

function withBranches(lines: readonly SuspectLine[]): Change[] | undefined {
  const cases = casesIn(lines)
  const branches = cases.map((each, index) => branchFor(each, index === cases.length - 1))
  const hasEarlyElse = cases.slice(0, -1).some(({ labels }) => labels.includes("else"))
  if (!cases.length || hasEarlyElse || !branches.every(Boolean)) return undefined
  return [{ from: cases[0].start.from, to: lines[lines.length - 1].to, insert: branches.join("\n") }]
}

const switchHeader = /\bswitch(?= *\(.*\) *\{\s*$)/

function asWhen({ line }: Match): Fix | undefined {
  for (const above of linesFrom(line.region, line, -1)) {
    const header = suspect(line.region, above)
    const index = header.code.search(switchHeader)
    if (index < 0) continue
    const lines = linesToCloser(header, 1).slice(0, -1)
    const isOwn = lines.some(({ number }) => number === line.number)
    if (!isOwn || lines.some(({ code }) => switchHeader.test(code))) return undefined
    const changes = label.exec(line.code)?.[2] === "->" ? withoutCaseWords(lines) : withBranches(lines)
    const word = { from: header.from + index, to: header.from + index + "switch".length, insert: "when" }
    return changes && { name: [say.ChangeTo, "when"], changes: [word, ...changes] }
  }
  return undefined
}

export const switchCase = pattern(say.NoSwitch, /^\s*(case|default)\b.*(?::|->)/, asWhen)
