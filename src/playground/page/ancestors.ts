/** The nodes around `node`, from the inside out, through shadow roots. */
export function ancestorsOf(node: Node): Node[] {
  const parent = node instanceof ShadowRoot ? node.host : node.parentNode
  return parent ? [parent, ...ancestorsOf(parent)] : []
}
