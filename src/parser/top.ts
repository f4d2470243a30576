import { NodeProp } from "@lezer/common"

/** Marks Kotlin's top nodes. Their name does not tell, since JavaScript's is `Script` too. */
export const kotlinTop = new NodeProp<boolean>()

export const markTop = kotlinTop.add(type => type.isTop || undefined)
