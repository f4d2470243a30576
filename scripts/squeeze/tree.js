/** Calls `enter` for each node of an ESTree, with its parent. */
export function walk(node, enter, parent) {
  enter(node, parent)
  for (const child of Object.values(node).flat()) if (child?.type) walk(child, enter, node)
}

/** Only the parse tables and the library are in strings this long. */
export const isData = ({ value }) => typeof value === "string" && value.length > 3000
