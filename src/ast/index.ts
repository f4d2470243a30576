// Typed syntax: `Element`, the answers that are cached on it, and a named accessor for each part of a construct.
// Nothing here resolves a name.

export * from "./annotations"
export * from "./calls"
export * from "./classes"
export * from "./closures"
export * from "./control-flow"
export * from "./declarations"
export * from "./element"
export * from "./expressions"
export * from "./functions"
export * from "./jumps"
export * from "./memo"
export * from "./names"
export * from "./operators"
export * from "./types"
