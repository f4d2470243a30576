// Typed syntax: `Element`, and a named accessor for each part of a construct. Nothing here resolves a name.

export * from "./annotations"
export * from "./calls"
export * from "./classes"
export * from "./control-flow"
export * from "./declarations"
export * from "./element"
export * from "./expressions"
export * from "./functions"
export * from "./jumps"
export * from "./names"
export * from "./operators"
export * from "./types"
