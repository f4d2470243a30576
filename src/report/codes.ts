/** Checks a host's `ignore` option. */
export function assertCodes(caller: string, list: unknown, codes: readonly string[]): void {
  if (!Array.isArray(list)) throw new TypeError(`${caller}: \`ignore\` has to be an array of codes`)
  for (const code of list as string[]) {
    if (!codes.includes(code)) throw new RangeError(`${caller}: there is no diagnostic code "${code}"`)
  }
}
