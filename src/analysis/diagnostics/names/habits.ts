// What other languages, and earlier versions of Kotlin, call things.

import { lookup } from "../../../syntax/lookup"

export const otherValueNames = lookup({
  True: "true",
  TRUE: "true",
  False: "false",
  FALSE: "false",
  None: "null",
  Null: "null",
  NULL: "null",
  nil: "null",
  undefined: "null",
  self: "this",
  input: "readln",
  puts: "println",
})

export const otherTypeNames = lookup({
  bool: "Boolean",
  Bool: "Boolean",
  integer: "Int",
  str: "String",
  void: "Unit",
})

export const otherMemberNames = lookup({
  length: "size",
  size: "length",
  append: "add",
  push: "add",
  includes: "contains",
  charAt: "get",
  strip: "trim",
  join: "joinToString",
  upper: "uppercase",
  lower: "lowercase",
  toUpperCase: "uppercase",
  toLowerCase: "lowercase",
  sumBy: "sumOf",
  keySet: "keys",
  entrySet: "entries",
})
