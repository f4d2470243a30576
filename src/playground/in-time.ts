/** How long a part may take before it counts as missing, in milliseconds. */
export const MaxWait = 15_000

/** Rejects if `loading` has not settled after `wait`. `name` says what is being loaded. */
export function inTime<Value>(loading: Promise<Value>, name: string, wait = MaxWait): Promise<Value> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`The playground could not load ${name} in time`)), wait)
    void loading.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}
