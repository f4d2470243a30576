// Packs stubs into the text that `src/semantics/library/format.ts` describes.

import { expandFamily, families, FamilyMark, Separator } from "../../src/semantics/library/format"

export interface Stub {
  readonly name: string
  /** The simple name of the class that it extends, if it is an extension. */
  readonly receiver: string
  readonly text: string
}

/** Cuts the text around its receiver and its name, so that both can be read without parsing. */
function toLine({ name, receiver, text }: Stub): string {
  const keywordEnd = /\b(fun(?! interface)|va[lr]|class|interface|object|typealias)\b/.exec(text)
  const start = (keywordEnd?.index ?? 0) + (keywordEnd?.[0].length ?? 0)
  const nameAt = start + text.slice(start).search(new RegExp(`(?<=${receiver ? "\\." : "[ >]"})${name}\\b(?![.>,])`))
  const head = text.slice(0, nameAt)
  const receiverAt = receiver ? start + receiverIndex(head.slice(start), receiver) : nameAt
  const parts = [
    head.slice(0, receiverAt),
    receiver,
    head.slice(receiverAt + receiver.length),
    name,
    text.slice(nameAt + name.length),
  ]
  if (parts.join("") !== text) throw new Error(`Cannot find the name ${name} in: ${text}`)
  // Overloads are side by side, and tend to differ only in their receivers.
  return [...parts.slice(3), ...parts.slice(0, 3)].join(Separator)
}

function receiverIndex(head: string, receiver: string): number {
  return [...head.matchAll(new RegExp(`\\b${receiver}\\b`, "g"))].at(-1)?.index ?? 0
}

/** Writes once what the library repeats for each primitive type. */
function foldFamilies(lines: string[]): string[] {
  const left = new Set(lines)
  const folded: string[] = []
  // `Int` comes last, since it also stands for indices and sizes.
  for (const family of families) {
    for (const line of lines.filter(each => left.has(each))) {
      const template = line.replace(new RegExp(`\\b${family}(?=Array\\b|\\b)`, "g"), FamilyMark)
      const members = families.filter(each => left.has(expandFamily(template, each)))
      if (template === line || members.length < 2) continue
      for (const member of members) left.delete(expandFamily(template, member))
      const mask = members.reduce((bits, member) => bits | (1 << families.indexOf(member)), 0)
      folded.push(template + Separator + mask.toString(36))
    }
  }
  return [...folded, ...left]
}

/** Similar lines compress better side by side. */
function byName(a: string, b: string): number {
  const key = (line: string): string => line.replace(Separator, " ").replace(Separator, " ")
  return key(a) < key(b) ? -1 : 1
}

export function pack(packages: ReadonlyMap<string, Stub[]>): Record<string, string> {
  const packed = [...packages].map(([name, stubs]) => [
    name,
    foldFamilies([...new Set(stubs.map(toLine))])
      .sort(byName)
      .join("\n"),
  ])
  return Object.fromEntries(packed) as Record<string, string>
}
