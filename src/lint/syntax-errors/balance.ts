// Finds the bracket that is missing or one too many. The tree cannot: it pairs a brace with the next
// one that comes, and so blames the outermost block. Indentation shows what was meant.

import { MaxDiagnostics } from "../../report/limit"
import { lookup } from "../../syntax/lookup"
import type { Region } from "../../syntax/region"
import type { Range } from "../../util/ranges"
import { indentOf, lineAt } from "../lines"
import {
  type Bracket,
  extraBrace,
  type Imbalance,
  strayCloser,
  unclosedBrace,
  unclosedRound,
  wrongCloser,
} from "./imbalances"
import { misalignment } from "./indentation"

const roundClosers = lookup({ "(": ")", "[": "]" })

const isBrace = ({ text }: Bracket): boolean => text === "{"

export class Balance {
  readonly imbalances: Imbalance[] = []
  /** Matched round and square brackets. */
  readonly pairs: Range[] = []
  readonly outermostBraces: Range[] = []

  private readonly open: Bracket[] = []
  // What is known since the last time that all braces were closed in the right column.
  private firstImbalance = 0
  /** The first opening brace whose closer stands left of its line. */
  private overreaching?: Bracket
  /** The first closing brace that stands right of its opener's line. */
  private early?: Bracket

  /** With `complete` false the code goes on beyond the last bracket, so open ones may yet be closed. */
  constructor(
    private readonly region: Region,
    brackets: readonly Bracket[],
    complete: boolean,
  ) {
    for (const bracket of brackets) {
      if ("([{".includes(bracket.text)) this.open.push(bracket)
      else if (bracket.text === "}") this.closeBrace(bracket)
      else this.closeRound(bracket)
    }
    if (complete) this.reportLeftOpen()
    else if (this.open.some(isBrace)) this.outermostBraces.push({ from: this.open[0].pos, to: region.top.to })
  }

  private closeRound(closer: Bracket): void {
    const { region, open } = this
    // The inner one lacks its closer: f(a[0)
    const skipsOne = this.closerAt(-1) && this.closerAt(-1) !== closer.text && this.closerAt(-2) === closer.text
    if (skipsOne) this.dropRoundOnes(open.length - 1, closer.pos)

    const expected = this.closerAt(-1)
    if (!expected) return this.report(() => strayCloser(region, closer))
    const [opener] = open.splice(-1)
    this.pairs.push({ from: opener.pos, to: closer.pos + 1 })
    if (expected !== closer.text) this.report(() => wrongCloser(region, closer, expected))
  }

  /** The closer for an open bracket, unless that is a brace. */
  private closerAt(index: number): string | undefined {
    const opener = this.open.at(index)
    return opener && roundClosers[opener.text]
  }

  private closeBrace(closer: Bracket): void {
    const { region, open } = this
    this.dropRoundOnes(this.braceDepth(), closer.pos)
    const opener = open.pop()
    if (!opener) {
      this.reportBrace(() => extraBrace(region, this.early ?? closer, closer))
      return this.startAfresh()
    }
    const offset = misalignment(region, opener.pos, closer.pos)
    if (offset < 0) this.overreaching ??= opener
    if (offset > 0) this.early ??= closer
    if (open.length) return
    this.outermostBraces.push({ from: opener.pos, to: closer.pos + 1 })
    if (!offset && !indentOf(lineAt(region, closer.pos))) this.startAfresh()
  }

  private startAfresh(): void {
    this.overreaching = this.early = undefined
    this.firstImbalance = this.imbalances.length
  }

  /** How many brackets are open up to and with the innermost brace. */
  private braceDepth(): number {
    let depth = this.open.length
    while (depth && !isBrace(this.open[depth - 1])) depth--
    return depth
  }

  /** Reports the open brackets beyond `depth` as unclosed. They had to be closed before `limit`. */
  private dropRoundOnes(depth: number, limit: number): void {
    const unclosed = this.open.splice(depth).reverse()
    if (unclosed.length) this.report(() => unclosedRound(this.region, unclosed, limit))
  }

  private reportLeftOpen(): void {
    const { region, open, overreaching } = this
    const depth = this.braceDepth()
    if (!depth) return this.dropRoundOnes(0, region.top.to)
    const innermost = open[depth - 1]
    const culprit = overreaching && overreaching.pos > innermost.pos ? overreaching : innermost
    this.reportBrace(() => unclosedBrace(region, culprit, open.length === 1))
  }

  private report(describe: () => Imbalance): void {
    if (this.imbalances.length < MaxDiagnostics) this.imbalances.push(describe())
  }

  /** A missing brace also unbalances the round brackets around it, so those imbalances are merged into one. */
  private reportBrace(describe: () => Imbalance): void {
    this.report(() => {
      const brace = describe()
      const [first = brace] = this.imbalances.splice(this.firstImbalance)
      const from = Math.min(first.damage.from, brace.damage.from)
      return { finding: first.finding, damage: { from, to: brace.damage.to } }
    })
  }
}
