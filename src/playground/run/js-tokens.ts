// Splits a compiled program into tokens, so that a word in a string or a comment is not taken for code.

export interface Token {
  readonly text: string
  readonly to: number
}

const comment = /\/\/.*|\/\*[^]*?\*\//
const quoted = /"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'|`(?:[^`\\]|\\[^])*`/
const wordOrSign = /[\p{ID_Continue}$]+|=>|\+\+|--|\.\.\.|\S/u

/** After a value a slash divides. Anywhere else it starts a regular expression. */
function allowsPattern(previous = ";"): boolean {
  return /^([(,;:=!&|?{[+*<>-]|=>|return|case|typeof)$/.test(previous)
}

export function tokensOf(code: string): Token[] {
  const next = new RegExp(`(${comment.source})|${quoted.source}|${wordOrSign.source}`, "gu")
  const restOfPattern = /(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\//y
  const tokens: Token[] = []
  for (let match = next.exec(code); match; match = next.exec(code)) {
    const [text, isComment] = match
    if (isComment) continue
    if (text === "/" && allowsPattern(tokens.at(-1)?.text)) {
      restOfPattern.lastIndex = next.lastIndex
      if (restOfPattern.test(code)) next.lastIndex = restOfPattern.lastIndex
    }
    tokens.push({ text: code.slice(match.index, next.lastIndex), to: next.lastIndex })
  }
  return tokens
}
