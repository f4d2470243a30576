// The format of generated/library.ts. Each package is a text with one declaration a line, in Kotlin and without bodies.
// Its fields are: the declared name, all after it, what precedes the receiver's name, that name, and what follows it.
// A sixth field is a bit mask over `families`, in base 36: the line then stands for one declaration for each of those.

export const Separator = "|"

export const FamilyMark = "#"

export const families = "Short Byte Float Double Long Char UShort UByte ULong UInt Boolean Int".split(" ")

export function expandFamily(template: string, family: string): string {
  return template.replaceAll(FamilyMark, family)
}
