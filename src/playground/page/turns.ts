// Keeps long work from holding up the page.

/** How long work goes on, in milliseconds, before the browser gets a turn. */
const TimeSlice = 12

/** Unlike a timer, a message is not held back in a background tab. */
export function nextTask(): Promise<void> {
  return new Promise(resolve => {
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = () => resolve()
    port2.postMessage(null)
  })
}

/** Does the first slice at once. */
export async function inSlices(steps: readonly (() => void)[]): Promise<void> {
  let sliceStart = performance.now()
  for (const step of steps) {
    if (performance.now() - sliceStart > TimeSlice) {
      await nextTask()
      sliceStart = performance.now()
    }
    step()
  }
}
