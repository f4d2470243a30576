import type { LRParser } from "@lezer/lr"
import { parser as generated } from "../../generated/kotlin"
import { sealTrees } from "./reuse"

/** The Lezer parser for Kotlin files and scripts, with highlighting tags. */
export const parser: LRParser = generated.configure({ wrap: sealTrees })
