/** In milliseconds. */
const LoadTime = 30_000

/** Rejects if a load hangs, so that it can be reported and tried again. */
export function unlessLate<T>(loading: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const late = (): void => reject(new Error(`A Kotlin library did not arrive within ${LoadTime / 1000} seconds`))
    const timer = setTimeout(late, LoadTime)
    void loading.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}
