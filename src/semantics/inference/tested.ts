import { type Element, typeIn } from "../../ast"
import { asInstanceOf } from "../types/hierarchy"
import { altered, classParameters, selfType, substitute, type Type } from "../types/type"
import { writtenType } from "../types/written"
import { nonNull } from "./nullability"
import { fit } from "./subtyping"
import { settle, solved, withVariables } from "./variables"

/** The type after `is` or `as`. Omitted type arguments are inferred from the operand: `result is Success` */
export function testedType(test: Element, operandType: () => Type): Type {
  const written = typeIn(test)
  const type = writtenType(written)
  if (type.kind !== "class" || !type.args.length || written?.text.includes("<")) return type
  const operand = nonNull(operandType())
  const open = substitute(selfType(type.definition), withVariables(classParameters(type.definition)))
  const base = operand.kind === "class" && asInstanceOf(open, operand.definition)
  if (!base || type.args.some(({ kind }) => kind !== "unknown")) return type
  fit(base, operand)
  return altered(settle(solved(open)), { nullable: type.nullable })
}
