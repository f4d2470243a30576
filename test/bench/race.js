// Runs in Node and in a browser.

export const median = values => values.toSorted((a, b) => a - b)[values.length >> 1]

export function time(work) {
  const start = performance.now()
  work()
  return performance.now() - start
}

/** Each racer's throughput in MB/s. They take turns, so that a busy machine slows them all alike. */
export function race(racers, texts, rounds = 5) {
  const length = texts.reduce((sum, text) => sum + text.length, 0)
  const lap = () => Object.values(racers).map(parse => time(() => texts.forEach(text => parse(text))))
  lap()
  const laps = Array.from({ length: rounds }, lap)
  return Object.fromEntries(
    Object.keys(racers).map((name, i) => [name, length / median(laps.map(times => times[i])) / 1e3]),
  )
}
