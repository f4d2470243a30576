// Splits a KDoc at its tags.

export interface Section {
  /** Without its `@`. The text before the first tag has an empty one. */
  readonly tag: string
  /** The name after `@param` and its like. */
  readonly subject?: string
  readonly text: string
}

const takesSubject = new Set(["param", "property", "throws", "exception", "see", "sample"])

/** In brackets, in backticks or bare. The address after `@see` is text. */
const subjectPattern = /^(?:\[([^\]]+)\](?![([])|`([^`]+)`|([\p{L}\p{Nd}_.]+)(?=\s|$))/u

function sectionOf(text: string): Section {
  const [lead, tag] = /^\s*@(\w+)\s*/.exec(text) ?? ["", ""]
  const rest = text.slice(lead.length)
  const match = takesSubject.has(tag) ? subjectPattern.exec(rest) : null
  if (!match) return { tag, text: rest.trimEnd() }
  const subject = (match[1] ?? match[2] ?? match[3]).replaceAll("`", "")
  return { tag, subject, text: rest.slice(match[0].length).trim() }
}

/** An annotation in a block of code is no tag. */
export function sectionsOf(comment: string): Section[] {
  const groups: string[][] = [[]]
  let isFenced = false
  for (const line of comment.split("\n")) {
    if (/^\s*(```|~~~)[^`]*$/.test(line)) isFenced = !isFenced
    if (!isFenced && /^ {0,3}@\w/.test(line)) groups.push([])
    groups[groups.length - 1].push(line)
  }
  return groups.map(lines => sectionOf(lines.join("\n")))
}

/** What a KDoc says of one of its declaration's parameters. */
export function textOn(name: string, comment: string): string {
  const isOnName = ({ tag, subject }: Section): boolean => (tag === "param" || tag === "property") && subject === name
  return sectionsOf(comment).find(isOnName)?.text ?? ""
}
