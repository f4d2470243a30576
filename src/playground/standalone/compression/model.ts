// Predicts each token of a text from those before it, for a range coder ("prediction by partial matching").
// Tokens are numbered from 1, in the order of their first use.

/** Writes or reads one choice among options whose weights add up to `total`. Only a writer knows `answer`. */
export type Choose = (weights: Int32Array, total: number, answer: number) => number

/** The lengths of the runs of tokens to predict from. Where one has not seen the token, the next is asked. */
const orders = [12, 6, 3, 2, 1, 0]

const BucketBits = 18

const bucketOf = (run: number): number => run >>> (32 - BucketBits)

/** It stands for the run. Two runs with one hash only predict less well. */
function hashOfRun(text: Int32Array, end: number, length: number): number {
  let hash = length
  for (let index = Math.max(0, end - length); index < end; index++) {
    hash = Math.imul((hash ^ (hash >>> 15)) + text[index], 0x2f0b4c47)
  }
  return hash
}

/** Runs of one length with about as many followers, seen about as often, are about as likely to miss. */
function situationOf(level: number, variety: number, total: number, isNarrowed: boolean): number {
  const familiarity = 32 - Math.clz32(total / variety)
  return ((familiarity * orders.length + level) * 8 + Math.min(variety, 7)) * 2 + Number(isNarrowed)
}

/** Goes through the tokens of `text`. A writer passes them, and a reader passes zeros, which are filled in. */
export function code(text: Int32Array, choose: Choose): void {
  // A hash table of how often each token has followed each run. With objects it would take three times as long.
  const firstEntry = new Int32Array(2 ** BucketBits)
  const column = (): Int32Array => new Int32Array(text.length * orders.length + 1)
  const [nextEntry, runOf, tokenOf, countOf] = [column(), column(), column(), column()]
  let entries = 0

  const hitsAndMisses: Int32Array[] = []
  const ruledOutAt = column().fill(-1, 0, text.length + 1)
  const [options, weights] = [column(), column()]
  let lastNewToken = 0

  /** The token at `position`, or 0 if it is not among the run's followers. */
  function chooseFollower(position: number, level: number, run: number): number {
    let variety = 0
    let total = 0
    let answer = -1
    let isNarrowed = false
    for (let entry = firstEntry[bucketOf(run)]; entry; entry = nextEntry[entry]) {
      if (runOf[entry] !== run) continue
      const token = tokenOf[entry]
      if (ruledOutAt[token] === position) {
        isNarrowed = true
        continue
      }
      ruledOutAt[token] = position
      if (token === text[position]) answer = variety
      options[variety] = entry
      total += weights[variety++] = countOf[entry]
    }
    if (!variety) return 0
    const record = (hitsAndMisses[situationOf(level, variety, total, isNarrowed)] ??= Int32Array.of(1, 1))
    const missed = choose(record, record[0] + record[1], Number(answer < 0))
    record[missed]++
    if (missed) return 0
    const entry = options[choose(weights, total, answer)]
    countOf[entry]++
    return tokenOf[entry]
  }

  /** Asks the runs from `orders[level]` down, and teaches the token to those that missed it. */
  function tokenAt(position: number, level: number): number {
    if (level === orders.length) return ++lastNewToken
    const run = hashOfRun(text, position, orders[level])
    const predicted = chooseFollower(position, level, run)
    if (predicted) return predicted
    const token = tokenAt(position, level + 1)
    nextEntry[++entries] = firstEntry[bucketOf(run)]
    firstEntry[bucketOf(run)] = entries
    runOf[entries] = run
    tokenOf[entries] = token
    countOf[entries] = 1
    return token
  }

  for (let position = 0; position < text.length; position++) text[position] = tokenAt(position, 0)
}
