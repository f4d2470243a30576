// for (int i = 0; i < n; i++), for (String s : names)

import { lookup } from "../../syntax/lookup"
import * as say from "../phrases"
import { type Match, pattern } from "./habit"
import { javaType } from "./types"

const counting = /^\( *(?:int|long|var) +(\w+) *= *([^,;]+?) *; *\1 *([<>]=?) *([^;&|?<>=]+?) *; *([^;]+?) *\)$/

const rangeOperators = lookup({ "<": " until ", "<=": "..", ">=": " downTo ", ">": " downTo " })

/** A loop that counts by a fixed step towards its bound is a loop over a range. */
function asRange({ groups }: Match): string | undefined {
  const [, name, start, comparison, bound, update] = counting.exec(groups[1]) ?? []
  if (!name) return undefined
  const sign = comparison.startsWith("<") ? "+" : "-"
  const step = update.replaceAll(" ", "").replace(`${name}${sign}=`, "")
  const isByOne = [name + sign + sign, sign + sign + name, "1"].includes(step)
  if (!isByOne && !/^[1-9]\d*$/.test(step)) return undefined
  const next = /^\d+$/.test(bound) ? Number(bound) + 1 : `${bound} + 1`
  const range = `${start}${rangeOperators[comparison]}${comparison === ">" ? next : bound}`
  return `(${name} in ${range}${isByOne ? "" : ` step ${step}`})`
}

export const threePartFor = pattern(say.NoThreePartFor, /\bfor *(\([^;]*;[^;]*;[^)]*\))/, asRange)

export const forWithColon = pattern(
  say.ForEach,
  String.raw`\bfor *(\( *(?:final +)?(?:(?:var|${javaType}) +)?(\w+) *: *([\w."[\]]+(?:\([^()]*\)[\w.]*)*) *\))`,
  ({ groups: [, , name, items] }) => `(${name} in ${items})`,
)
