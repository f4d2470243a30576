/** A table to look names up in. It has no prototype, since `constructor` is a Kotlin keyword and a node name. */
export function lookup<T>(entries: Record<string, T>): Readonly<Record<string, T | undefined>> {
  return Object.setPrototypeOf(entries, null) as Record<string, T>
}
