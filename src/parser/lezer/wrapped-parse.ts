import type { PartialParse, Tree } from "@lezer/common"

/** A parse that is `inner` in all but how it advances. */
export class WrappedParse implements PartialParse {
  constructor(
    private readonly inner: PartialParse,
    readonly advance: () => Tree | null,
  ) {}

  get parsedPos(): number {
    return this.inner.parsedPos
  }

  get stoppedAt(): number | null {
    return this.inner.stoppedAt
  }

  stopAt(pos: number): void {
    this.inner.stopAt(pos)
  }
}
