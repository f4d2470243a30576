// What speaks for an option and against it, and how much. How it matches the word is weighed by CodeMirror.
// `npm run measure -- rank` shows what a change to a weight does.

/** The weight of each fact, for a name that stands alone and for one after a dot. Each is a logarithm of odds. */
export const weights = {
  // What it is, and how near it is declared
  /** A variable or a parameter */
  isLocal: [6.5, 5],
  /** A member that the program declares, or an extension */
  isOwnMember: [5.5, 5],
  /** Any other name that the program declares or imports */
  isOwnTopLevel: [6, 5],
  /** A library's member of an implicit receiver: `buildString { append` */
  isOnImplicitReceiver: [3, 0],
  /** Declared by a supertype of the receiver's class, or of the class around the place */
  isInherited: [0, -0.5],
  /** A parameter's name in a call: `draw(colour =` */
  isArgumentName: [4, 0],
  /** …where the call is likely to name it: `copy(age =` */
  isLikelyNamed: [5, 0],
  /** An entry or a subclass of the expected enum or sealed type */
  isCase: [5, 0],
  /** A word of the file whose declaration is not at hand */
  isWord: [5, 5],
  /** An import that is not at hand, on a receiver that the file has not used it on */
  isDoubtful: [0, -4],
  /** A library's name that the file imports by itself */
  isImported: [4.5, 3],
  /** It may not exist here, as a member of `String` on a receiver of unknown type */
  isGuess: [-3, -3.5],
  isSnippet: [-3, -3],
  needsImport: [-1.5, -0.5],
  /** Between namesakes that need an import, how far down the order of packages this one is */
  packageDistance: [-1, -0.5],

  // Whether it suits the place
  /** Its type is the expected one: `pay(cost` */
  suitsType: [2.5, 2],
  /** Its type is another than the expected one */
  missesType: [-1, -1],
  /** An extension for a nullable receiver, on such a value: `isNullOrEmpty` */
  takesNull: [0, 1],
  /** It shares a word with the parameter or variable that takes it: `this.size = size` */
  resemblesName: [2, 2.5],
  /** …and is its type: `val range: IntRange` */
  namesType: [2, 0],
  /** A function without a result, as a statement */
  isAction: [0.5, 1],
  /** A function without a result, where a value is needed */
  lacksValue: [-2, -1],
  /** A value that cannot be assigned, as a statement: `person.name` */
  isIdle: [-1, -2],
  /** The variant of a library's function that fills a given collection, or is lazy: `mapTo`, `lineSequence` */
  isVariant: [-4, -4],
  /** The function or class that the place is in */
  isEnclosing: [-2.5, -4],
  /** It cannot be used as it stands here, as a class that has no constructor to call and nothing to follow a dot */
  isUnusable: [-4, -4],
  /** The code around the word rules it out: `throw String`, `Durat¦.ofSeconds(1)` */
  isUnsuited: [-6, -6],

  // What the file and its reader have done
  /** From 0 to 1: how few lines ago the file used it */
  recentUse: [2.5, 1.5],
  /** From 0 to 1: how few lines ago it was declared */
  recentDeclaration: [2, 2],
  /** The logarithm of how often the file uses it */
  frequency: [1, 1.3],
  /** The file has it after the same word and signs: `println(total`, `LOGGER.trace` */
  followsSameWord: [1.5, 0.5],
  /** It stands on this line already */
  isOnThisLine: [-2.5, -2],
  /** The file declares or imports it, and has yet to use it */
  isUnused: [2.5, 2],
  /** From 0 to 1: how lately the reader picked it. This does not count for the program's own names. */
  recentPick: [4, 4],

  // What people do
  /** The logarithm of its share of the uses in such a situation in public code, from 0 for a name that is never used */
  usage: [1.2, 0.8],
} as const

export type Facts = Partial<Record<keyof typeof weights, number | boolean>>

/** CodeMirror puts a full match 100 above a prefix, so all boosts lie within less than that. */
export const MaxBoost = 45

const BoostPerWeight = 2.5

/** The sum that gets the boost 0, which the options of a host's other sources have by default. */
const Neutral = 8

export function boostFor(facts: Facts, isAfterDot: boolean): number {
  let sum = 0
  for (const fact of Object.keys(facts) as (keyof Facts)[]) {
    const value = facts[fact]
    if (value) sum += weights[fact][Number(isAfterDot)] * Number(value)
  }
  return Math.max(-MaxBoost, Math.min(MaxBoost, BoostPerWeight * (sum - Neutral)))
}
