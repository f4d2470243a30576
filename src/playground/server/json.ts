// Readers of JSON that may have any shape.

export type Json = Readonly<Record<string, unknown>>

export function isObject(value: unknown): value is Json {
  return typeof value === "object" && value !== null && !Array.isArray(value)
}

export function objects(value: unknown): Json[] {
  return Array.isArray(value) ? value.filter(isObject) : []
}

export function string(value: unknown): string {
  return typeof value === "string" ? value : ""
}

export function isIndex(value: unknown): value is number {
  return Number.isInteger(value) && Number(value) >= 0
}
