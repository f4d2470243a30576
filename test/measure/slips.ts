// Learners' slips, made in programs that compile.

import { randomPicker } from "./tools"

/** Where each can be made, and what the text there becomes. */
const slips = {
  misspelt: [
    /(?<!(?:val|var|fun|class|object|interface) )\b[a-z]\w{3,}(?=[.(),])/g,
    word => word.slice(0, 2) + word.slice(3),
  ],
  valForVar: [/\bvar\b/g, () => "val"],
  stringForNumber: [/(?<=(?:= |\(|, |return ))\d+(?=[,)\n])/g, number => `"${number}"`],
  numberForString: [/(?<=(?:= |(?<!println|print)\(|, |return ))"[\w ]*"(?=[,)\n])/g, () => "1"],
  doubleForInt: [/(?<=(?:= |(?<!println|print)\(|, |return ))\d+(?=[,)\n])/g, number => `${number}.5`],
  nullForValue: [/(?<=(?:= |(?<!println|print)\(|, |return ))(?:\d+|"[\w ]*")(?=[,)\n])/g, () => "null"],
  unsafeCall: [/\?(?=\.)|!!/g, () => ""],
  madeNullable: [/(?<=: )(?:String|Int|Double|List<\w+>)(?=[,)]| =)/g, type => type + "?"],
  noConversion: [/\.to(?:Int|Long|Double|Float|String|List)\(\)/g, () => ""],
  lostArgument: [/, [\w"]+(?=\))/g, () => ""],
  lostModifier: [/\b(?:override|open|abstract|suspend) /g, () => ""],
  lostBranch: [/^ *(?:else|is [\w.]+) -> .*[^{\n]$/gm, () => ""],
  lostReturn: [/(?<=^ +)return /gm, () => ""],
  declaredTwice: [/^ *va[lr] \w+ = [^{(\n]+$/gm, line => `${line}\n${line}`],
  readOnlyCollection: [/\bmutable(?:List|Set|Map)Of/g, name => name[7].toLowerCase() + name.slice(8)],
  madePrivate: [/(?<=^ {2,4})(?=fun )/gm, () => "private "],
}

/** Whether a program that the compiler has judged is free of syntax errors. */
export const parses = ({ crash, errors }) => !crash && !errors.some(([, , , name]) => name === "SYNTAX")

const SlipsPerProgram = 3

/** Copies of each program with one slip each, of the kinds that have been made least so far. */
export function withSlips(programs) {
  const pick = randomPicker(3)
  const made = Object.fromEntries(Object.keys(slips).map(kind => [kind, 0]))
  return programs.flatMap(({ name, text }) => {
    const code = text.replace(/\/\/.*|\/\*[^]*?\*\//g, comment => comment.replace(/./g, "#"))
    return Object.entries(slips)
      .map(([kind, [pattern, change]]) => ({ kind, change, spots: [...code.matchAll(pattern)] }))
      .filter(({ spots }) => spots.length)
      .sort((a, b) => made[a.kind] - made[b.kind])
      .slice(0, SlipsPerProgram)
      .map(({ kind, change, spots }) => {
        const spot = spots[pick(spots.length)]
        const end = spot.index + spot[0].length
        made[kind]++
        return { name, kind, text: text.slice(0, spot.index) + change(text.slice(spot.index, end)) + text.slice(end) }
      })
  })
}
