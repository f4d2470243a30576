const LoadSeconds = 30

/**
 * Rejects if a load hangs, so that it can be reported and tried again. The seconds are counted one by one, since a load
 * makes no progress while other work holds the thread.
 */
export function unlessLate<T>(loading: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    let timer: ReturnType<typeof setTimeout> | undefined
    const wait = (seconds: number): void => {
      if (seconds) timer = setTimeout(wait, 1000, seconds - 1)
      else reject(new Error(`A Kotlin library did not arrive within ${LoadSeconds} seconds`))
    }
    wait(LoadSeconds)
    void loading.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}
