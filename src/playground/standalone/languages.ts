// The light script's part for samples that are not Kotlin.

import { streamParsers } from "./stream-parsers"
import { languagesOf } from "./stream-languages"

export const languages = languagesOf(streamParsers)
