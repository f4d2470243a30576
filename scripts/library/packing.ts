// Packs declarations into the text that `src/semantics/library/packed.ts` describes.

import type { Declaration } from "../../src/library-file/format"
import { expandFamily, families, FamilyMark, Separator } from "../../src/library-file/packed"

const declarationKeyword = /\b(fun(?! interface)|va[lr]|class|interface|object|typealias)\b/

/** The declared name, and not a type of that name in the receiver: fun List<Set>.Set() */
function namePattern(name: string, receiver: string): RegExp {
  const before = receiver ? "\\." : "[ >]"
  return new RegExp(`(?<=${before})${name}\\b(?![.>,])`)
}

/** Cuts the text around its receiver and its name, so that both can be read without parsing. */
function toLine([name, text, receiver = "", only]: Declaration): string {
  const keyword = declarationKeyword.exec(text)
  const start = keyword ? keyword.index + keyword[0].length : 0
  const nameAt = keyword ? start + text.slice(start).search(namePattern(name, receiver)) : 0
  const head = text.slice(0, nameAt)
  const receiverAt = receiver ? start + receiverIndex(head.slice(start), receiver) : nameAt
  const beforeName = [head.slice(0, receiverAt), receiver, head.slice(receiverAt + receiver.length)]
  const fromName = [name, text.slice(nameAt + name.length)]
  if ([...beforeName, ...fromName].join("") !== text) throw new Error(`Cannot find the name ${name} in: ${text}`)
  // Overloads are side by side, and tend to differ only in their receivers.
  return [...fromName, ...beforeName, only ?? ""].join(Separator)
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
      let mask = 0
      for (const member of members) mask |= 1 << families.indexOf(member)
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

export function pack(packages: ReadonlyMap<string, Declaration[]>): Record<string, string> {
  const packed: Record<string, string> = {}
  for (const [name, declarations] of packages) {
    const lines = [...new Set(declarations.map(toLine))]
    packed[name] = foldFamilies(lines).sort(byName).join("\n")
  }
  return packed
}
