// Exact arithmetic on the values of real literals.

/** A number as `digits × 10 ** exponent`. */
interface Decimal {
  readonly digits: bigint
  readonly exponent: number
}

/** Takes digits with an optional dot and exponent, and no underscores. */
function parseDecimal(text: string): Decimal {
  const [mantissa, exponent = "0"] = text.split(/e/i)
  const [whole, fraction = ""] = mantissa.split(".")
  return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length }
}

function exactDecimal(value: number): Decimal {
  let halvings = 0
  for (; !Number.isInteger(value); value *= 2) halvings++
  return { digits: BigInt(value) * 5n ** BigInt(halvings), exponent: -halvings }
}

function compare(a: Decimal, b: Decimal): number {
  const scale = Math.min(a.exponent, b.exponent)
  const difference = a.digits * 10n ** BigInt(a.exponent - scale) - b.digits * 10n ** BigInt(b.exponent - scale)
  return Math.sign(Number(difference))
}

/** The Float nearest to a decimal text. */
export function nearestFloat(text: string): number {
  const double = Number(text)
  const below = Math.fround(double * (1 - Number.EPSILON))
  const above = Math.fround(double * (1 + Number.EPSILON))
  if (below === above) return below
  // Rounding first to a Double may have landed on the midpoint of two Floats. Only the text knows the side.
  const midpoint = (below + Math.min(above, 2 ** 128)) / 2
  const side = compare(parseDecimal(text), exactDecimal(midpoint))
  if (side === 0) return Math.fround(double)
  return side > 0 ? above : below
}

/** How many digits of a decimal text carry information. */
export function significantDigits(text: string): number {
  const digits = text.split(/e/i)[0].replace(".", "")
  let end = digits.length
  while (digits[end - 1] === "0") end--
  return Math.max(0, end - digits.search(/[1-9]|$/))
}

/** The shortest text that stands for this Float. */
export function shortestFloat(value: number): string {
  for (let precision = 1; ; precision++) {
    const text = String(Number(value.toPrecision(precision)))
    if (nearestFloat(text) === value) return text
  }
}

/** Every digit of a finite value that is not negative. */
export function exactText(value: number): string {
  const { digits, exponent } = exactDecimal(value)
  const text = digits.toString()
  const wholeDigits = text.length + exponent
  if (wholeDigits > 21 || wholeDigits < -6) {
    const fraction = text.slice(1).replace(/0+$/, "") || "0"
    return `${text[0]}.${fraction}E${wholeDigits - 1}`
  }
  const padded = text.padStart(1 - exponent, "0")
  const dot = padded.length + exponent
  return `${padded.slice(0, dot)}.${padded.slice(dot) || "0"}`
}
