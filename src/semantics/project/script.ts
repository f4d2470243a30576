// What a host puts around a script. It is written out as Kotlin, and then resolves as any text does.

import { Source } from "../model/program"
import { scriptScopes } from "../names/script"
import { type FileText, fileTextOf } from "./file-text"

/** As in Kotlin's own script definitions. Types go by their full names: `kotlin.collections.List<shop.Item>` */
export interface KotlinScriptConfig {
  /** The types whose members need no dot. The first is searched first, and is `this`. */
  implicitReceivers?: readonly string[]
  /** The values that the host supplies, with their types: `{ log: "shop.Log" }` */
  providedProperties?: Readonly<Record<string, string>>
  /** What is imported without being written: `shop.*`, `shop.Item` */
  defaultImports?: readonly string[]
  /** The texts of a notebook's cells before this one, the oldest first. */
  earlierCells?: readonly string[]
}

export interface Script {
  /** Makes a source the last cell of the script, before anything is asked of it. */
  enclose(source: Source): void
}

/** One line for each entry. A receiver is a value without a name. */
function preludeLines(config: KotlinScriptConfig): string[] {
  const { defaultImports = [], implicitReceivers = [], providedProperties = {} } = config
  return [
    ...defaultImports.map(path => `import ${path}`),
    ...implicitReceivers.map(type => `val _: ${type}`),
    ...Object.entries(providedProperties).map(([name, type]) => `val \`${name}\`: ${type}`),
  ]
}

function enclose(source: Source, prelude: FileText, earlierCells: readonly FileText[]): void {
  const open = ({ doc, tree }: FileText): Source => new Source(source.program, doc, tree.topNode)
  const host = open(prelude)
  let previous: Source | undefined
  for (const cell of [...earlierCells.map(open), source]) {
    cell.script = { host, previous, scopesAt: pos => scriptScopes(cell, pos) }
    previous = cell
  }
}

export function scriptOf(config: KotlinScriptConfig): Script {
  const prelude = fileTextOf(preludeLines(config).join("\n"))
  const earlierCells = config.earlierCells?.map(fileTextOf) ?? []
  return { enclose: source => enclose(source, prelude, earlierCells) }
}
