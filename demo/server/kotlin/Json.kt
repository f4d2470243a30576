package demo.server

/** The JSON of maps, lists, strings, numbers, booleans and null, on one line of ASCII. */
fun json(value: Any?): String = when (value) {
    is Map<*, *> -> value.entries.joinToString(",", "{", "}") { "${json(it.key)}:${json(it.value)}" }
    is List<*> -> value.joinToString(",", "[", "]", transform = ::json)
    is String -> value.asIterable().joinToString("", "\"", "\"", transform = ::escape)
    else -> value.toString()
}

private fun escape(char: Char): String {
    val isPlain = char in ' '..'~' && char != '"' && char != '\\'
    return if (isPlain) char.toString() else "\\u" + char.code.toString(16).padStart(4, '0')
}
