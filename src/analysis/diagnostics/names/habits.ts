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
  Println: "println",
  puts: "println",
  echo: "println",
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
  reverse: "reversed",
  join: "joinToString",
  upper: "uppercase",
  lower: "lowercase",
  sumBy: "sumOf",
  keySet: "keys",
  entrySet: "entries",
})

/** In Kotlin's way of writing a call, `$0` is its receiver, and `$1` and `$2` are its arguments. */
export const otherCalls = lookup({
  "len(_)": "$1.size",
  "range(_)": "0 until $1",
  "range(_, _)": "$1 until $2",
  "pow(_, _)": "$1.pow($2)",
  "str(_)": "$1.toString()",
  "String(_)": "$1.toString()",
  "String.valueOf(_)": "$1.toString()",
  "int(_)": "$1.toInt()",
  "Int(_)": "$1.toInt()",
  "parseInt(_)": "$1.toInt()",
  "Int.parse(_)": "$1.toInt()",
  "Int.parseInt(_)": "$1.toInt()",
  "Long(_)": "$1.toLong()",
  "Float(_)": "$1.toFloat()",
  "float(_)": "$1.toDouble()",
  "Double(_)": "$1.toDouble()",
  "Double.parseDouble(_)": "$1.toDouble()",
  "console.log(_)": "println($1)",
  "Console.WriteLine(_)": "println($1)",
  "printf(_)": "print($1)",
  "printf(_, _)": "print($1.format($2))",
  "_.toFixed(_)": '"%.$1f".format($0)',
  "_.replaceAll(_, _)": "$0.replace(Regex($1), $2)",
  "_.equalsIgnoreCase(_)": "$0.equals($1, ignoreCase = true)",
})
