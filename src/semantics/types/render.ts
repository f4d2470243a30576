// Renders types as Kotlin does, with short names.

import type { Definition } from "../names/definitions"
import { supertypesOf } from "./hierarchy"
import { type ClassType, type FunctionType, mentions, type Type } from "./type"

export function nestedName({ name, owner }: Definition): string {
  if (owner?.element.kind === "CompanionBlock") owner = owner.owner
  return owner?.name ? `${nestedName(owner)}.${name}` : name
}

function renderClass(type: ClassType): string {
  const { definition, args } = type
  if (!definition.name) return ["object", ...supertypesOf(type).slice(0, 1).map(renderType)].join(" : ")
  return nestedName(definition) + (args.length ? `<${args.map(renderArgument).join(", ")}>` : "")
}

function renderArgument(type: Type): string {
  if (type.variance === "*") return "*"
  return type.variance ? `${type.variance} ${renderType(type)}` : renderType(type)
}

function renderFunction({ parameters, result, hasReceiver, suspend, reflected }: FunctionType): string {
  const inputs = parameters.map(renderType)
  if (reflected)
    return `K${suspend ? "Suspend" : ""}Function${inputs.length}<${[...inputs, renderType(result)].join(", ")}>`
  const receiver = hasReceiver ? `${inputs.shift()}.` : ""
  return `${suspend ? "suspend " : ""}${receiver}(${inputs.join(", ")}) -> ${renderType(result)}`
}

function renderNonNull(type: Type): string {
  switch (type.kind) {
    case "class":
      return renderClass(type)
    case "function":
      return renderFunction(type)
    case "parameter":
      return type.definition.name + (type.definite ? " & Any" : "")
    case "intersection":
      return type.parts.map(renderType).join(" & ")
    default:
      return (type.kind === "unknown" && type.written) || "…"
  }
}

/** A type as text, with `…` for the parts that are not known. */
export function renderType(type: Type): string {
  const text = renderNonNull(type)
  if (!type.nullable) return text
  const needsParentheses = type.kind === "intersection" || (type.kind === "function" && !type.reflected)
  return needsParentheses ? `(${text})?` : `${text}?`
}

/** A type as text, or null if a part of it is not known. */
export function renderKnownType(type: Type): string | null {
  const isPartlyUnknown = mentions(type, part => part.kind === "variable" || (part.kind === "unknown" && !part.written))
  return isPartlyUnknown ? null : renderType(type)
}
