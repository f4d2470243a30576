// The entry point of dist/playground-modes.min.js.

import { offerModes } from "./handover"
import { streamParsers } from "./stream-parsers"

offerModes(streamParsers)
