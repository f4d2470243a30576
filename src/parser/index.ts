import { NodeSet, NodeType } from "@lezer/common"
import type { LRParser } from "@lezer/lr"
import { parser as generated } from "../../generated/kotlin"
import { finishTrees } from "./lezer/finish"
import { fastCopy, rememberActions } from "./lezer/speed-ups"
import { markTop } from "./top"

// The grammar can name a token ⚠, but has no way to make it an error.
const nodeSet = new NodeSet(
  generated.nodeSet.types.map(type =>
    type.name === "⚠" ? NodeType.define({ id: type.id, name: type.name, error: true }) : type,
  ),
).extend(markTop)

// Half the default. An edit re-parses the buffers on either side of it, and Kotlin is dense in tokens.
const bufferLength = 512

/** The Lezer parser for Kotlin files and scripts, with highlighting tags. */
export const parser: LRParser = fastCopy(generated, nodeSet)
  .configure({ bufferLength, wrap: parse => (rememberActions(parse), parse) })
  .configure({ wrap: finishTrees(nodeSet) })
