// The form in which the standard library is part of the code, in generated/library.ts. Each package is a text with one
// declaration a line. Its fields are: the declared name, all after it, what precedes the receiver's name, that name,
// what follows it, and the platforms. A seventh field is a bit mask over `families`, in base 36: the line then stands
// for one declaration for each of those.

import type { Declaration } from "./format"

export const Separator = "\t"

export const FamilyMark = "#"

export const families = "Short Byte Float Double Long Char UShort UByte ULong UInt Boolean Int".split(" ")

export function expandFamily(template: string, family: string): string {
  return template.replaceAll(FamilyMark, family)
}

function expand(line: string): string[] {
  const mask = line.split(Separator)[6]
  if (!mask) return [line]
  return families.filter((_, bit) => (parseInt(mask, 36) >> bit) & 1).map(family => expandFamily(line, family))
}

export function unpack(packed: string | undefined): Declaration[] {
  return (packed?.split("\n") ?? []).flatMap(expand).map(line => {
    const [name, tail, head, receiver, link, only] = line.split(Separator)
    return [name, head + receiver + link + name + tail, receiver, (only || undefined) as Declaration[3]]
  })
}
