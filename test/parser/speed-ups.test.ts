import { LRParser } from "@lezer/lr"
import { describe, expect, onTestFinished, test, vi } from "vitest"
import { parser as plain } from "../../generated/kotlin"
import { parser } from "../../src"
import { MaxStates, MaxTerms } from "../../src/parser/limits"
import { mistakes } from "../support/mistakes"
import { errors, filesIn, read, shape } from "../support/trees"

const hasSpeedUps = parser => Object.hasOwn(parser, "hasAction")

test("the installed Lezer is one that they know", () => expect(hasSpeedUps(parser)).toBe(true))

test("the grammar fits their tables", () => {
  expect(plain.states.length / 6).toBeLessThanOrEqual(MaxStates)
  expect(plain.maxTerm).toBeLessThan(MaxTerms)
})

test("no state has two actions for a token", () => {
  const parse = plain.startParse(""),
    forks = []
  for (let state = 0; state < plain.states.length / 6; state++) {
    for (let term = 1; term <= plain.maxTerm; term++) {
      if (parse.tokens.addActions({ state, p: parse }, term, 0, 0) > 3) forks.push([state, term])
    }
  }
  expect(forks).toEqual([])
})

test("they change no tree, of right code or wrong", () => {
  const codes = [...filesIn("cases/syntax"), ...filesIn("corpus"), "../samples/tour.kt"]
    .map(read)
    .concat(mistakes.map(({ code }) => code))
  for (const code of codes) expect(shape(parser.parse(code))).toBe(shape(plain.parse(code)))
})

describe("on a Lezer whose internals mean something else", () => {
  const sample = read("../samples/tour.kt")
  const parsePrototype = Object.getPrototypeOf(plain.startParse(""))
  const cachePrototype = Object.getPrototypeOf(plain.startParse("").tokens)

  /** Replaces a method until the test ends. `change` is given the original. */
  function alter(prototype, name, change) {
    const original = prototype[name]
    prototype[name] = change(original)
    onTestFinished(() => void (prototype[name] = original))
  }

  async function loadParser() {
    vi.resetModules()
    return (await import("../../src/parser")).parser
  }

  // Each leaves Lezer's own parsing as it was, and keeps all names and numbers of parameters.
  const changes = {
    "hasAction answers with an object"() {
      alter(LRParser.prototype, "hasAction", original => {
        return function (state, term) {
          const action = original.call(this, state, term)
          return action && { valueOf: () => action }
        }
      })
    },
    "addActions is given the token and its end in the other order"() {
      const { getActions, addActions } = cachePrototype
      alter(cachePrototype, "addActions", () => {
        return function (stack, end, token, index) {
          return addActions.call(this, stack, token, end, index)
        }
      })
      alter(cachePrototype, "getActions", () => {
        return function (stack) {
          const callee = this.addActions
          this.addActions = (stack, token, end, index) => callee.call(this, stack, end, token, index)
          try {
            return getActions.call(this, stack)
          } finally {
            this.addActions = callee
          }
        }
      })
    },
    "putAction takes its arguments in another order"() {
      const { putAction, addActions } = cachePrototype
      alter(cachePrototype, "putAction", () => {
        return function (token, action, end, index) {
          return putAction.call(this, action, token, end, index)
        }
      })
      alter(cachePrototype, "addActions", () => {
        return function (stack, token, end, index) {
          return addActions.call({ actions: this.actions, putAction }, stack, token, end, index)
        }
      })
    },
  }

  test("they are used while nothing has changed", async () => expect(hasSpeedUps(await loadParser())).toBe(true))

  test.each(Object.keys(changes))("plain Lezer is used if %s", async name => {
    const expected = shape(parser.parse(sample))
    changes[name]()
    const fallback = await loadParser()
    expect(hasSpeedUps(fallback)).toBe(false)
    expect(shape(fallback.parse(sample))).toBe(expected)
    expect(() => fallback.configure({ strict: true }).parse('val a = "b')).toThrow(SyntaxError)
  })

  test("a chain's counter that counts down is left alone", () => {
    alter(parsePrototype, "advance", original => {
      return function () {
        if (this.counting) this.bigReductionCount = 300 - this.bigReductionCount
        const tree = original.call(this)
        this.bigReductionCount = 300 - this.bigReductionCount
        this.counting = true
        return tree
      }
    })
    expect(errors(parser.parse(`val a = b${`.add("${"a".repeat(40)}")`.repeat(80)}`))).toEqual([])
  })
})
