// What the tokenizers share with `analyzeNumber`, which has to come without them.

export const Zero = 48

export function isDigit(code: number): boolean {
  return code >= Zero && code <= Zero + 9
}

/** Folds an ASCII letter to lower case. */
export function lower(code: number): number {
  return code | 32
}
