import type { LRParser } from "@lezer/lr"
import { parser as generated } from "../../generated/kotlin"
import { fastCopy } from "./fast-copy"
import { sealTrees } from "./reuse"

/** The Lezer parser for Kotlin files and scripts, with highlighting tags. */
export const parser: LRParser = fastCopy(generated).configure({ wrap: sealTrees })
