// Text for people, kept apart from its values until it is translated.

type Value = string | number | bigint

/** A phrase, alone or with the values for its `$1`, `$2` and so on. */
export type Message = string | Clause

/** A value may be a message itself, in this form. */
type Clause = readonly [phrase: string, ...values: (Value | Clause)[]]

export const asClause = (message: Message): Clause => (typeof message === "string" ? [message] : message)

/** The text of a message. `fill` translates one phrase and puts its values in. */
export function renderMessage(message: Message, fill: (phrase: string, ...values: Value[]) => string): string {
  if (typeof message === "string") return fill(message)
  const [phrase, ...values] = message
  return fill(phrase, ...values.map(value => (typeof value === "object" ? renderMessage(value, fill) : value)))
}

/** For where there is no editor to ask. */
export function inEnglish(message: Message): string {
  return renderMessage(message, (phrase, ...values) =>
    phrase.replace(/\$(\d)/g, (mark, index: string) => String(values[Number(index) - 1] ?? mark)),
  )
}

const MaxExcerpt = 24

/** Source text as it stands in a message: on one line, and short. */
export function excerpt(text: string): string {
  const [line] = text.split("\n", 1)
  return line.length > MaxExcerpt ? line.slice(0, MaxExcerpt - 1) + "…" : line
}
