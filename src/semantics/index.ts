// The resolver's face: other folders import it through this module alone. docs/resolver.md says what lies behind it.

export * from "./face/calls"
export * from "./face/flow"
export * from "./face/library"
export * from "./face/names"
