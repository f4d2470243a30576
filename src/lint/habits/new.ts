import type { SyntaxNode } from "@lezer/common"
import { is } from "../../syntax/nodes"
import type { Region } from "../../syntax/region"
import type { LintFinding } from "../codes"
import * as say from "../phrases"
import { error, remove } from "../../report/finding"
import { isShadowed } from "../shadowing"

const newAndConstructor = /^(new +)\p{Lu}[\w.]*[(<]/u

const MaxLookahead = 100

/** `new Foo(1)` parses, as the infix call `new.Foo(1)`. So this habit is looked for at every name. */
export function checkNew(region: Region, name: SyntaxNode): LintFinding | undefined {
  const { from, to } = name
  if (to - from !== "new".length) return undefined
  const keyword = newAndConstructor.exec(region.doc.sliceString(from, from + MaxLookahead))?.[1]
  // It may well be a name: "$new Foo(s)", val new = 1; new OR(2)
  if (!keyword || is(name.prevSibling, "InterpolationPrefix") || isShadowed(region, "new", name)) return undefined
  return error("foreign-syntax", name, say.NoNew, remove({ from, to: from + keyword.length }, [say.Remove, "new"]))
}
