/** How long after the first failure a task is tried again, in milliseconds. Each further failure doubles it. */
const FirstDelay = 2000

/** A task that is tried again until it succeeds. */
export class Retry {
  private delay = FirstDelay
  private timer: ReturnType<typeof setTimeout> | undefined

  constructor(private readonly task: () => Promise<void>) {}

  /** Tries now, whatever the wait was. */
  start(): void {
    clearTimeout(this.timer)
    this.task().catch(() => {
      clearTimeout(this.timer)
      this.timer = setTimeout(() => {
        this.delay *= 2
        this.start()
      }, this.delay)
    })
  }
}
