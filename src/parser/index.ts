import type { LRParser } from "@lezer/lr"
import { parser as generated } from "../../generated/kotlin"
import { adapt } from "./lezer/adapt"
import { markTop } from "./top"

// Half the default. An edit re-parses the buffers on either side of it, and Kotlin is dense in tokens.
const bufferLength = 512

/** The Lezer parser for Kotlin files and scripts, with highlighting tags. */
export const parser: LRParser = adapt(generated).configure({ bufferLength, props: [markTop] })

/** It also takes the `%use` lines that may start a notebook's cell. */
export const notebookParser = /* @__PURE__ */ parser.configure({ dialect: "notebook" })
