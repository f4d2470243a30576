/** In milliseconds: less than a frame. */
const Slice = 12

/** Long work that lets the page go on. `work` pauses when it `isLate`, and tells whether it is done. */
export class Slices {
  private timer?: ReturnType<typeof setTimeout>

  constructor(
    private readonly work: (isLate: () => boolean) => boolean,
    private readonly onDone: () => void,
  ) {}

  start(delay = 0): void {
    this.stop()
    this.timer = setTimeout(() => this.run(), delay)
  }

  /** Takes one slice now. */
  run(): void {
    this.stop()
    const end = performance.now() + Slice
    if (this.work(() => performance.now() > end)) this.onDone()
    else this.start()
  }

  stop(): void {
    clearTimeout(this.timer)
  }
}
