// Kotlin's mapping of Java's types. This alone is written by hand, since no class file says it.

export const primitives: Readonly<Record<string, string>> = {
  Z: "Boolean",
  C: "Char",
  B: "Byte",
  S: "Short",
  I: "Int",
  J: "Long",
  F: "Float",
  D: "Double",
  V: "Unit",
}

export const boxes = new Map([
  ["java/lang/Character", "kotlin/Char"],
  ["java/lang/Integer", "kotlin/Int"],
  ...["Boolean", "Byte", "Short", "Long", "Float", "Double"].map(
    name => [`java/lang/${name}`, `kotlin/${name}`] as const,
  ),
])

const sameName = ["String", "CharSequence", "Throwable", "Cloneable", "Number", "Comparable", "Enum"]

const collections = ["Iterator", "Collection", "List", "Set", "Map", "ListIterator"]

export const mappedClasses = new Map([
  ["java/lang/Object", "kotlin/Any"],
  ["java/lang/annotation/Annotation", "kotlin/Annotation"],
  ["java/lang/Iterable", "kotlin/collections/MutableIterable"],
  ["java/util/Map$Entry", "kotlin/collections/MutableMap.MutableEntry"],
  ...sameName.map(name => [`java/lang/${name}`, `kotlin/${name}`] as const),
  ...collections.map(name => [`java/util/${name}`, `kotlin/collections/Mutable${name}`] as const),
])

/**
 * The methods that Kotlin sees under another name or with other types, by the mapped class that declares them. `_` is
 * any parameter. In Kotlin's form `$0` and `$1` are the class's type arguments, `$R` is the method's own result, and a
 * name in braces is a class.
 */
export const specialMembers: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  "java/lang/CharSequence": {
    "length()": "val length:$R",
    "charAt(I)": "operator fun get(index:{kotlin/Int}):$R",
  },
  "java/lang/Number": {
    "byteValue()": "fun toByte():$R",
    "shortValue()": "fun toShort():$R",
    "intValue()": "fun toInt():$R",
    "longValue()": "fun toLong():$R",
    "floatValue()": "fun toFloat():$R",
    "doubleValue()": "fun toDouble():$R",
  },
  "java/lang/Throwable": {
    "getMessage()": "val message:$R?",
    "getCause()": "val cause:$R?",
  },
  "java/util/Collection": {
    "size()": "val size:$R",
    "contains(java/lang/Object)": "operator fun contains(element:$0):$R",
    "remove(java/lang/Object)": "fun remove(element:$0):$R",
    "containsAll(java/util/Collection)": "fun containsAll(elements:{kotlin/collections/Collection}<$0>):$R",
    "addAll(java/util/Collection)": "fun addAll(elements:{kotlin/collections/Collection}<$0>):$R",
    "removeAll(java/util/Collection)": "fun removeAll(elements:{kotlin/collections/Collection}<$0>):$R",
    "retainAll(java/util/Collection)": "fun retainAll(elements:{kotlin/collections/Collection}<$0>):$R",
  },
  "java/util/List": {
    "indexOf(java/lang/Object)": "fun indexOf(element:$0):$R",
    "lastIndexOf(java/lang/Object)": "fun lastIndexOf(element:$0):$R",
    "remove(I)": "fun removeAt(index:{kotlin/Int}):$R",
    "addAll(I,java/util/Collection)": "fun addAll(index:{kotlin/Int},elements:{kotlin/collections/Collection}<$0>):$R",
  },
  "java/util/Map": {
    "size()": "val size:$R",
    "keySet()": "val keys:$R",
    "values()": "val values:$R",
    "entrySet()": "val entries:$R",
    "containsKey(java/lang/Object)": "fun containsKey(key:$0):$R",
    "containsValue(java/lang/Object)": "fun containsValue(value:$1):$R",
    "get(java/lang/Object)": "operator fun get(key:$0):$R?",
    "remove(java/lang/Object)": "fun remove(key:$0):$R?",
    "remove(java/lang/Object,java/lang/Object)": "fun remove(key:$0,value:$1):$R",
    "getOrDefault(java/lang/Object,_)": "fun getOrDefault(key:$0,defaultValue:$1):$R",
    "putAll(java/util/Map)": "fun putAll(from:{kotlin/collections/Map}<out $0,$1>)",
  },
  "java/util/Map$Entry": {
    "getKey()": "val key:$R",
    "getValue()": "val value:$R",
  },
}

/** Every class has these from `Any`. */
export const membersOfAny = new Set(["equals(Ljava/lang/Object;)Z", "hashCode()I", "toString()Ljava/lang/String;"])
