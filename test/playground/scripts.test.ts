// What is read from a compiled program, and put into it, before it runs.

import { expect, test } from "vitest"
import { globalsIn } from "../../src/playground/run/js-globals"
import { LoopGuard, withGuardedLoops } from "../../src/playground/run/loop-guard"

const pageNames = ["document", "window", "top", "name", "alert", "Node"]

test.each([
  ["var tmp = window; document.body", ["window", "document"]],
  ["a ? top : name", ["top", "name"]],
  ["f(...top)", ["top"]],
  ["`a ${name}`", ["name"]],
  ["globalThis.alert(1); self['top']", ["alert", "top"]],
  ["var g = globalThis; g.document", ["document"]],
  ["a = b / 2; alert(c / 3)", ["alert"]],
  [`import "data:text/javascript;base64,${btoa("() => document.title")}"`, ["document"]],
  ["typeof window !== 'undefined'", []],
  ["println('the document'); // window\n/* top */ /'top/.test(a)", []],
  ["a.name = { top: 1, alert: 2 }", []],
  ["function Node(top, name) { var window = top + name; return new Node(window) }", []],
  ["(top, name) => alert => alert(top, name)", []],
])("%s uses %j of the page", (code, used) => {
  expect(globalsIn(code).filter(name => pageNames.includes(name))).toEqual(used)
})

function run(code) {
  let turns = 0
  const guard = () => {
    if (++turns > 100) throw new Error("stopped")
    return true
  }
  return new Function(LoopGuard, withGuardedLoops(code))(guard)
}

test.each([
  "while (true);",
  "a: do { continue a } while /* ever */ (1)",
  "for (;;) {}",
  "for (var f = function () { return 1; }; f(); f());",
  "var quote = /['/]/; while (quote) {} // '",
  "for (var a of (function* () { while (true) yield })());",
])("%s is ended", code => expect(() => run(code)).toThrow("stopped"))

test.each([
  ["var sum = 0; for (var i = 0; i < 4; i++) sum += i; return sum", 6],
  ["var i = 0; while (i++, i < 3); return i", 3],
  ["var keys = ''; for (var key in { a: 1 }) keys += key; return keys", "a"],
  ["return 'while (' + `for (;;)` + /while (a)/.source", "while (for (;;)while (a)"],
  ["return { while: a => a }.while(7)", 7],
])("%s keeps its result", (code, result) => expect(run(code)).toBe(result))
