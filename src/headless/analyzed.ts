// Asks a snapshot, and gives its answers in positions of the text as it was given.

import { actionsIn } from "../analysis/actions"
import { semanticFindings } from "../analysis/diagnostics/findings"
import { outlineIn, type OutlineItem } from "../analysis/outline"
import { type KotlinSymbol, symbolIn } from "../analysis/symbol"
import { checkSyntax } from "../lint/check"
import { type Finding, type Fix, fixesOf } from "../report/finding"
import { changeSetOf, titleOf } from "../report/fixes"
import { shownFindings } from "../report/limit"
import { inEnglish } from "../report/message"
import type { Snapshot } from "../semantics"
import { GivenText } from "../syntax/given-text"
import { type Range, touchesAny } from "../util/ranges"
import type { AnalyzedKotlin, KotlinAction, KotlinFix, KotlinProblem, KotlinProblemCode } from "./types"

interface CheckSettings {
  readonly wholeProgram: boolean
  readonly ignore: readonly KotlinProblemCode[]
}

export class Analyzed implements AnalyzedKotlin {
  constructor(
    private readonly given: GivenText,
    private readonly snapshot: Snapshot,
    private readonly settings: CheckSettings,
  ) {}

  diagnostics(): KotlinProblem[] {
    return this.findingsIn({ from: 0, to: this.given.doc.length }).map(finding => this.toProblem(finding))
  }

  symbolAt(pos: number): KotlinSymbol | null {
    const symbol = pos >= 0 ? symbolIn(this.snapshot, this.given.toDoc(pos)) : null
    if (!symbol) return null
    const { definition, elsewhere } = symbol
    return {
      ...symbol,
      definition: definition && this.given.rangeToGiven(definition),
      elsewhere: elsewhere && { ...elsewhere, ...this.otherFile(elsewhere.file).rangeToGiven(elsewhere) },
    }
  }

  outline(): OutlineItem[] {
    const toGiven = (item: OutlineItem): OutlineItem => ({
      ...item,
      ...this.given.rangeToGiven(item),
      definition: this.given.rangeToGiven(item.definition),
      children: item.children.map(toGiven),
    })
    return outlineIn(this.snapshot).map(toGiven)
  }

  actionsAt(from: number, to = from): KotlinAction[] {
    const range = { from: this.given.toDoc(from), to: this.given.toDoc(to) }
    const fixes = this.findingsIn(range)
      .filter(finding => touchesAny(finding, [range]))
      .flatMap(finding => fixesOf(finding).map(fix => ({ ...fix, id: finding.code })))
    const actions = actionsIn(this.snapshot, range, { isWhole: this.settings.wholeProgram })
    return [...fixes, ...actions].map(offer => ({ id: offer.id, ...this.toFix(offer) }))
  }

  private findingsIn(range: Range): Finding<KotlinProblemCode>[] {
    const { wholeProgram, ignore } = this.settings
    const findings = [
      ...checkSyntax(this.snapshot, [range]),
      ...semanticFindings(this.snapshot, [range], { isWhole: wholeProgram }),
    ]
    return shownFindings(findings.filter(({ code }) => !ignore.includes(code)))
  }

  private toProblem(finding: Finding<KotlinProblemCode>): KotlinProblem {
    const { severity, code, message } = finding
    const line = this.given.doc.lineAt(finding.from)
    const tryFixes = (): KotlinFix[] => fixesOf(finding).map(fix => this.toFix(fix))
    let fixes: KotlinFix[] | undefined
    return {
      ...this.given.rangeToGiven(finding),
      line: line.number,
      column: finding.from - line.from + 1,
      severity,
      code,
      message: inEnglish(message),
      // Trying the fixes takes longer than the check, and most hosts never read them. A copy has them as plain data.
      get fixes() {
        return (fixes ??= tryFixes())
      },
    }
  }

  private toFix(fix: Fix): KotlinFix {
    return { title: titleOf(fix, inEnglish), changes: this.given.changesToGiven(changeSetOf(this.snapshot, fix)) }
  }

  private otherFile(name: string): GivenText {
    const text = this.snapshot.surroundings.project.fileNamed(name)?.contents.text ?? ""
    // The positions in another file count its byte order mark already.
    return new GivenText(text.replace(/^\uFEFF/, " "))
  }
}
