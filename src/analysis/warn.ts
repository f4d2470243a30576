const given = new Set<string>()

/** Tells the developer of a mistake in the host's setup that need not stop the editor. */
export function warnOnce(message: string): void {
  if (!given.has(message)) console.warn(message)
  given.add(message)
}
