import { MaxDiagnostics } from "../../report/limit"
import { type Range, span } from "../../util/ranges"
import type { LintFinding } from "../codes"

/** The findings so far, each with the stretch of code that its mistake has damaged. */
export class Claims {
  readonly findings: LintFinding[] = []
  readonly damaged: Range[] = []

  get isFull(): boolean {
    return this.findings.length >= MaxDiagnostics
  }

  isDamaged(pos: number): boolean {
    return this.indexAt(pos) >= 0
  }

  /** Claims `damage`. If `pos` is already damaged, that is a consequence of the earlier mistake and no new finding. */
  add(pos: number, damage: Range, describe: () => LintFinding): void {
    if (this.isFull) return
    const earlier = this.indexAt(pos)
    if (earlier >= 0) {
      this.damaged[earlier] = span(this.damaged[earlier], damage)
    } else {
      this.damaged.push(damage)
      this.findings.push(describe())
    }
  }

  private indexAt(pos: number): number {
    return this.damaged.findIndex(({ from, to }) => from <= pos && pos <= to)
  }
}
