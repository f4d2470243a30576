// What evaluating some code may do, besides giving a value.

/** From the most harmless up. Code with one effect may also have those before it. */
export enum Effect {
  /** It gives the same value whenever the local variables in it are the same: a + 1 */
  None,
  /** It makes a new object each time: mutableListOf() */
  Creates,
  /** It reads what other code may change: list.size */
  Reads,
  /** It may fail: text.toInt() */
  Throws,
  /** It may assign, print, jump or never end. */
  Changes,
}

export const greatest = (effects: readonly Effect[]): Effect => effects.reduce((a, b) => Math.max(a, b), Effect.None)
