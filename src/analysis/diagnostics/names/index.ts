// Names that do not resolve, or whose declarations may not be used.

import { deprecatedUse } from "./deprecated-use"
import { invisibleMember } from "./invisible-member"
import { missingOptIn } from "./missing-opt-in"
import { unresolvedImport } from "./unresolved-import"
import { unresolvedMember } from "./unresolved-member"
import { unresolvedName } from "./unresolved-name"
import { unresolvedType } from "./unresolved-type"

export const nameKinds = [
  unresolvedName,
  unresolvedMember,
  unresolvedType,
  unresolvedImport,
  invisibleMember,
  deprecatedUse,
  missingOptIn,
]
