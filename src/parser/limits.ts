// These keep parsing time linear. Real code stays far below them; docs/conformance.md says what
// happens beyond.

/** How deeply brackets may nest. Building and walking a much deeper tree would overflow the call stack. */
export const MaxNesting = 400

/** How many calls one chain may have, at least: `a.b().c()`. Each makes the tree two levels deeper. */
export const MaxChain = 800

/** How many characters one decision may look ahead, not counting the space and comments before them. */
export const MaxLookahead = 50_000

/** How many characters a KDoc link looks back, to see whether it stands in indented code. */
export const MaxLookbehind = 400

/** How deeply brackets, types and string templates may nest within the code that one decision looks at. */
export const MaxLookaheadDepth = 32

/** How many modifiers and annotations one decision may look past. */
export const MaxModifiers = 128

/**
 * How many failed attempts error recovery may make in a row. One mistake costs some tens. It earns one
 * back for every `RecoveryIncome` characters.
 */
export const RecoveryBudget = 10_000,
  RecoveryIncome = 16

/** How many characters are given up as one error when that budget is spent. */
export const AbandonedLength = 1_000

/** More than the grammar has of each, for the size of tables. */
export const MaxStates = 1024,
  MaxTerms = 512
