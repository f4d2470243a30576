// Checks of what a host passes in.

export interface Expectation {
  /** It ends the sentence "… has to be". */
  readonly wanted: string
  test(value: unknown): boolean
}

export function expectation(wanted: string, test: (value: never) => boolean): Expectation {
  return { wanted, test }
}

export const flag = /* @__PURE__ */ expectation("true or false", value => typeof value === "boolean")

export const text = /* @__PURE__ */ expectation("a string", value => typeof value === "string")

export const object = /* @__PURE__ */ expectation(
  "an object",
  value => !!value && typeof value === "object" && !Array.isArray(value),
)

export const indentUnit = /* @__PURE__ */ expectation(
  "spaces or tabs",
  (unit: unknown) => typeof unit === "string" && /^( +|\t+)$/.test(unit),
)

export function listOf(items: string, item: Expectation): Expectation {
  return expectation(
    `an array of ${items}`,
    (list: unknown) => Array.isArray(list) && list.every(each => item.test(each)),
  )
}

/** Throws for an option that is unknown or of the wrong kind. One that is `undefined` counts as left out. */
export function checkOptions(owner: string, config: unknown, options: Record<string, Expectation>, path = ""): void {
  const fail = (problem: string): never => {
    throw new TypeError(`${owner}: ${problem}`)
  }
  if (!object.test(config)) fail("the configuration has to be an object")
  for (const [key, value] of Object.entries(config as object)) {
    if (value === undefined) continue
    if (!Object.keys(options).includes(key)) fail(`there is no option \`${path}${key}\``)
    if (!options[key].test(value)) fail(`\`${path}${key}\` has to be ${options[key].wanted}`)
  }
}
