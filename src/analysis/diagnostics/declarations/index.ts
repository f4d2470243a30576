// Mistakes in classes, their members and other declarations.

import { conflictingMembers } from "./conflicting-members"
import { exposedType } from "./exposed-type"
import { finalSupertype } from "./final-supertype"
import { invalidAccessor } from "./invalid-accessor"
import { invalidClass } from "./invalid-class"
import { invalidConstructor } from "./invalid-constructor"
import { invalidFunction } from "./invalid-function"
import { invalidImport } from "./invalid-import"
import { invalidLateinit } from "./invalid-lateinit"
import { invalidModifier } from "./invalid-modifier"
import { invalidOverride } from "./invalid-override"
import { invalidParameter } from "./invalid-parameter"
import { invalidProperty } from "./invalid-property"
import { invalidSupertype } from "./invalid-supertype"
import { jvmClash } from "./jvm-clash"
import { misplacedClass } from "./misplaced-class"
import { missingImplementation } from "./missing-implementation"
import { missingOverride } from "./missing-override"
import { notConstant } from "./not-constant"
import { redeclaration } from "./redeclaration"
import { valWithSetter } from "./val-with-setter"
import { varianceConflict } from "./variance-conflict"

export const declarationKinds = [
  invalidModifier,
  invalidFunction,
  invalidLateinit,
  notConstant,
  invalidParameter,
  invalidClass,
  misplacedClass,
  invalidConstructor,
  finalSupertype,
  invalidSupertype,
  redeclaration,
  missingOverride,
  invalidOverride,
  conflictingMembers,
  missingImplementation,
  valWithSetter,
  invalidProperty,
  invalidAccessor,
  exposedType,
  varianceConflict,
  jvmClash,
  invalidImport,
]
