// The compiler imports its built-in classes one by one, so no star import hides them: `List` after `import java.awt.*`

import { isClassifier } from "./definitions"
import type { Scope } from "./scopes"

const primitives = "Boolean Char Byte Short Int Long Float Double".split(" ")

const collections = "Iterable Iterator ListIterator Collection List Set Map".split(" ")

const builtIns = new Set([
  ..."Any Nothing Unit Number String CharSequence Comparable Cloneable Array Enum Function Throwable".split(" "),
  ..."Annotation Deprecated Suppress Target Retention Repeatable ClosedRange OpenEndRange".split(" "),
  ...primitives.flatMap(name => [name, `${name}Array`, `${name}Iterator`]),
  ...collections.flatMap(name => [name, `Mutable${name}`]),
  ...["Char", "Int", "Long"].flatMap(name => [`${name}Range`, `${name}Progression`]),
])

/** The built-in classes among Kotlin's default imports. */
export function builtInsAmong(defaults: Scope): Scope {
  // A request for all names gets none here, since the default imports list them anyway.
  return { kind: "file", find: (name = "") => (builtIns.has(name) ? defaults.find(name).filter(isClassifier) : []) }
}
