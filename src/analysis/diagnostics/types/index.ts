// Mistakes in written types, and in what has to be inferred.

import { boundViolated } from "./bound-violated"
import { cannotInfer } from "./cannot-infer"
import { erasedType } from "./erased-type"
import { impossibleTest } from "./impossible-test"
import { invalidAnnotation } from "./invalid-annotation"
import { invalidClassLiteral } from "./invalid-class-literal"
import { invalidConstruction } from "./invalid-construction"
import { invalidDelegate } from "./invalid-delegate"
import { notAValue } from "./not-a-value"
import { notAVariable } from "./not-a-variable"
import { notReified } from "./not-reified"
import { recursiveType } from "./recursive-type"
import { typeArguments } from "./type-arguments"

export const typeKinds = [
  typeArguments,
  boundViolated,
  erasedType,
  notReified,
  impossibleTest,
  recursiveType,
  cannotInfer,
  notAValue,
  notAVariable,
  invalidClassLiteral,
  invalidConstruction,
  invalidDelegate,
  invalidAnnotation,
]
