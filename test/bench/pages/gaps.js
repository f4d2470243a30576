/** The longest that a timer has to wait until `isOver`. */
export async function longestGapUntil(isOver) {
  let longest = 0
  while (!isOver()) {
    const start = performance.now()
    await new Promise(resolve => setTimeout(resolve))
    longest = Math.max(longest, performance.now() - start)
  }
  return longest
}

/** The same during the next `duration` milliseconds. */
export function longestGap(duration) {
  const end = performance.now() + duration
  return longestGapUntil(() => performance.now() > end)
}
