// The names of the fixes that several kinds of diagnostic offer.

import { editPhrases } from "../../../edits"
import * as common from "../../../report/phrases"
import type { Phrases } from "../kind"
import { phrases as collections } from "./collections"
import { phrases as conversions } from "./conversions"
import { phrases as declaredTypes } from "./declared-types"
import { phrases as imports } from "./imports"
import { phrases as localCopy } from "./local-copy"
import { phrases as nullable } from "./nullable"
import { phrases as safeCall } from "./safe-call"
import { phrases as spelling } from "./spelling"

export const fixPhrases: readonly Phrases[] = [
  common,
  collections,
  conversions,
  declaredTypes,
  editPhrases,
  imports,
  localCopy,
  nullable,
  safeCall,
  spelling,
]
