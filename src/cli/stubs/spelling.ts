// The pieces of Kotlin's syntax that the stubs of both languages share.

import type { Annotation } from "../facts"

const reservedWords = new Set([
  ..."as break class continue do else false for fun if in interface is null object package return".split(" "),
  ..."super this throw true try typealias typeof val var when while".split(" "),
])

export function identifier(name: string): string {
  const isPlain = /^[\p{L}_][\p{L}\p{Nd}_]*$/u.test(name) && !reservedWords.has(name) && !/^_+$/.test(name)
  return isPlain ? name : `\`${name}\``
}

type Part = string | false | undefined

/** Joins with spaces those that are there. */
export function words(...parts: readonly Part[]): string {
  return parts.filter(Boolean).join(" ")
}

export function angled(items: readonly string[]): string {
  return items.length ? `<${items.join()}>` : ""
}

export function braced(members: readonly string[]): string {
  return members.length ? `{${members.join(";")}}` : ""
}

export function supertypeList(supertypes: readonly string[]): string {
  return supertypes.length ? `:${supertypes.join()}` : ""
}

/** A value that stands for any. The space keeps `>` and `=` apart. */
export function withDefault(parameter: string, hasDefault: boolean | undefined): string {
  return hasDefault ? `${parameter}${parameter.endsWith(">") ? " " : ""}=_` : parameter
}

export interface TypeParameter {
  readonly marks?: string
  readonly name: string
  readonly bounds: readonly string[]
}

/** The list in angle brackets, and the `where` clause that those with several bounds need. */
export function typeParameterList(parameters: readonly TypeParameter[]): { list: string; where: string } {
  const declared = parameters.map(({ marks, name, bounds }) =>
    words(marks, identifier(name) + (bounds.length === 1 ? `:${bounds[0]}` : "")),
  )
  const constraints = parameters
    .filter(({ bounds }) => bounds.length > 1)
    .flatMap(({ name, bounds }) => bounds.map(bound => `${identifier(name)}:${bound}`))
  return { list: angled(declared), where: constraints.length ? ` where ${constraints.join()}` : "" }
}

export function findAnnotation(annotations: readonly Annotation[], name: string): Annotation | undefined {
  return annotations.find(annotation => annotation.name === name)
}
