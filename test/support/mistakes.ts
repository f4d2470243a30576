// Everyday mistakes. Each row has the code, with « » around the range that is marked; the message; and
// the code after each fix. With `prelude` beside it, that code compiles.

export const prelude = "val p = 1\nval q = 2\nclass Foo(val n: Int = 0)\nfun use(vararg a: Any?) {}\n"

const javaVariable = "A variable starts with 'val' or 'var', and its type comes after the name"
const noOctal = "An integer cannot start with 0: Kotlin has no octal literals"
const ternary = "Kotlin has no '? :' operator: use 'if' and 'else'"
const noNew = "Kotlin has no 'new': call the constructor directly"

export const mistakes = [
  // Numbers
  ["val a = «123l»", "The Long suffix is a capital 'L'", "val a = 123L"],
  ["val a = «1.5d»", "Kotlin has no 'd' suffix: a number with a dot is a Double", "val a = 1.5"],
  ["val a = «2D»", "Kotlin has no 'D' suffix: a number with a dot is a Double", "val a = 2.0"],
  ["val a = «128Lu»", "The unsigned suffix comes first: 'uL'", "val a = 128uL"],
  ["val a = «1.5L»", "Only an integer can have the suffix 'L'", "val a = 1.5"],
  ["val a = «05»", noOctal, "val a = 5"],
  ["val a = «017»", noOctal, "val a = 17", "val a = 15"],
  ["val a = «019l»", noOctal, "val a = 19L"],
  ["val a = «0o17»", "Kotlin has no octal literals", "val a = 15"],
  ["val a = «1_000_»", "An underscore may only stand between digits", "val a = 1_000"],
  ["val a = «1_.5e_3f»", "An underscore may only stand between digits", "val a = 1.5e3f"],
  ["val a = «0x»", "Expected digits after '0x'"],
  ["val a = «1e»", "Expected digits in the exponent", "val a = 1.0"],
  ["val a = «0b12»", "'2' is not a binary digit", "val a = 12", "val a = 0x12"],
  ["val a = «0xFG»", "'G' is not a hexadecimal digit"],
  ["val a = 1«»to 2", "Expected a space after the number", "val a = 1 to 2"],
  ["val a = «10px»", "A number can only end in 'u', 'L', 'uL' or 'f'"],
  ["val a = «9223372036854775808»", "This number is too large for a Long", "val a = 9223372036854775808uL"],
  ["val a = -«9223372036854775808»", "This number is too large for a Long", "val a = Long.MIN_VALUE"],
  ["val a = «18446744073709551616u»", "This number is too large for a ULong"],
  ["val b: Byte = «128»", "128 does not fit in a Byte, which holds -128 to 127", "val b: Short = 128"],
  ["val u: UByte = «256u»", "256 does not fit in a UByte, which holds 0 to 255", "val u: UShort = 256u"],
  [
    "val i: Int = «-2147483649»",
    "-2147483649 does not fit in an Int, which holds -2147483648 to 2147483647",
    "val i: Long = -2147483649",
  ],
  ["val d: Double = «1»", "Expected a Double, but this is an Int", "val d: Double = 1.0", "val d: Int = 1"],
  ["val f: Float? = «1.0»", "Expected a Float, but this is a Double", "val f: Float? = 1.0f", "val f: Double? = 1.0"],
  ["fun f(u: UInt = «1») {}", "Expected a UInt, but this is an Int", "fun f(u: UInt = 1u) {}", "fun f(u: Int = 1) {}"],
  ["val i: Int = «-1u»", "An unsigned number cannot be negated", "val i: Int = -1"],
  ["val d: Double = «1l»", "The Long suffix is a capital 'L'", "val d: Double = 1.0"],
  ["val f = «3.14159265f»", "A Float cannot hold this many digits: it becomes 3.1415927", "val f = 3.1415927f"],
  ["val f = «1e39f»", "This is too large for a Float and becomes infinity"],
  ["val d = «1e-400»", "This is too small for a Double and becomes zero"],

  // Characters, strings and comments
  ["val c = «''»", "A character literal cannot be empty", 'val c = ""'],
  ["val c = «'a\"$b'»", "A character literal holds one character: text goes in double quotes", 'val c = "a\\"\\$b"'],
  ["val c = «'😀'»", "This character needs two Chars, so it has to be in a string", 'val c = "😀"'],
  ["val c = use(«'a)»", "Expected ' to close this character literal", "val c = use('a')"],
  ['val s = "«\\f»"', "Kotlin has no escape '\\f'", 'val s = "\\u000C"', 'val s = "\\\\f"'],
  ['val s = "C:«\\U»sers"', "Kotlin has no escape '\\U'", 'val s = "C:\\\\Users"'],
  ["val c = '«\\u12»'", "'\\u' needs exactly four hexadecimal digits", "val c = '\\u0012'"],
  [
    'fun f() {\n    use(«"a)»\n    use()\n}',
    "Expected '\"' to close this string",
    'fun f() {\n    use("a")\n    use()\n}',
  ],
  ['val s = «"""»a', 'Expected \'"""\' to close this raw string', 'val s = """a"""'],
  ['val s = "«${»p"', "Expected '}' to close this template expression"],
  ["«/*» a", "Expected '*/' to close this comment", "/* a */"],
  [
    "«/**» a/* */\nfun f() {}",
    "Expected '*/' to close this comment. Comments nest, so each '/*' inside it needs its own",
  ],
  ["val «`a b» = 1", "Expected '`' to close this name", "val `a b` = 1"],

  // Brackets
  [
    "fun f() {\n    use(1, 2«»\n    use()\n}",
    "Expected ')' to close this argument list",
    "fun f() {\n    use(1, 2)\n    use()\n}",
  ],
  [
    "fun f() {\n    if (p > 1«» {\n        use()\n    }\n}",
    "Expected ')' to close this condition",
    "fun f() {\n    if (p > 1) {\n        use()\n    }\n}",
  ],
  ["fun f(a: Int«» {\n    use()\n}", "Expected ')' to close this parameter list", "fun f(a: Int) {\n    use()\n}"],
  ["val a = use(listOf(1)[0«»)", "Expected ']' to close this index", "val a = use(listOf(1)[0])"],
  ["val a = use(1«]»", "Expected ')', not ']'", "val a = use(1)"],
  ["val a = use(1)«)»", "Unexpected ')': nothing opens it"],
  ["val a: List<Int«» = listOf()", "Expected '>' to close this list of type arguments", "val a: List<Int> = listOf()"],
  [
    "class A {\n    fun f() «{»\n        use()\n\n    fun g() {}\n}",
    "Expected '}' to close this block",
    "class A {\n    fun f() {\n        use()\n    }\n\n    fun g() {}\n}",
  ],
  [
    "class A {\n    fun f()«»\n        use()\n        use()\n    }\n}",
    "Expected '{' to match the '}' on line 5",
    "class A {\n    fun f() {\n        use()\n        use()\n    }\n}",
  ],
  ["fun f() {\n}\n«}»", "Unexpected '}': nothing opens it", "fun f() {\n}\n"],

  // Something is missing
  ["val a = use(p«» q)", "Expected ','", "val a = use(p, q)"],
  ["class A(\n    val a: Int«»\n    val b: Int,\n)", "Expected ','", "class A(\n    val a: Int,\n    val b: Int,\n)"],
  ["enum class A { X«» Y }", "Expected ',' between enum entries", "enum class A { X, Y }"],
  [
    "enum class A {\n    X«»\n    fun f() {}\n}",
    "Expected ';' after the last enum entry",
    "enum class A {\n    X;\n    fun f() {}\n}",
  ],
  ["val a =«»\nval b = 1", "Expected an expression after '='"],
  ["val a = (1 +«» )", "Expected an expression after '+'"],
  ["val«» = 1", "Expected a name for this variable"],
  ["class A {\n    data object«» : B\n}", "Expected a name for this object"],
  ["val a:«» = 1", "Expected a type after ':'"],
  ["val a«» 1", "Expected '=' or ':' after the name"],
  ["fun f«» {}", "Expected '(' after the function's name"],
  ["fun f(«a») {}", "Expected a type for this parameter: 'a: Type'"],
  ["fun f()«» Int {}", "Expected ':', '{' or '=' after the parameters"],
  ["fun f() {\n    p.«»\n}", "Expected a name after the dot"],
  ["fun f() {\n    p.«»\n    return\n}", "Expected a name after the dot"],
  ["fun f() { if«» p > 1 { use() } }", "Expected '(' after 'if'"],
  ["fun f() { if («») use() }", "Expected a condition"],
  ["fun f() { try { use() }«» }", "Expected 'catch' or 'finally' after 'try'"],
  ["fun f() { for (a«» of b) {} }", "Expected 'in' after the loop variable"],
  ['val a = when (p) {\n    1«» "a"\n}', "Expected '->' after the condition"],

  // Something is out of place
  ["val «class» = 1", "'class' is a keyword: as a name it needs backticks"],
  ["fun f() {\n    use()\n    «else» use()\n}", "Unexpected 'else': there is no 'if' for it"],
  ["fun f() { val a = 1 «val» b = 2 }", "Unexpected 'val': statements on one line need a ';' between them"],
  [
    "class A {\n    «use(1)»\n    use(2)\n}",
    "Expected a declaration: statements belong in a function or an 'init' block",
  ],
  ["val a = 1\n«import» b.c", "Imports have to come before all other code"],
  [
    "fun f() { if (p «=» 1) use() }",
    "A condition cannot be an assignment: '==' compares",
    "fun f() { if (p == 1) use() }",
  ],

  // A statement where a value is needed
  ["val a = use(«val» b = 1)", "Expected an expression, but this is a declaration"],
  ["val a = «fun» f() {}", "Expected an expression, but this is a declaration"],
  ["fun f() { if (p > q) «val» b = 1 }", "A declaration needs braces around it here"],
  ["fun f() = «while» (p > q) {}", "Expected an expression, but this is a loop"],
  ["var a = 1\nfun f() = a «+=» 1", "Expected an expression, but this is an assignment"],

  // Habits from other languages, and pasted text
  ["val a = «new» Foo()", noNew, "val a = Foo()"],
  ["val a = «new» Foo(1)", noNew, "val a = Foo(1)"],
  ["val a = p > q «? p :» q", ternary, "val a = if (p > q) p else q"],
  ['val a = use(1, (p == q) «? "?" :» ":")', ternary, 'val a = use(1, if (p == q) "?" else ":")'],
  ["«int x» = 1", javaVariable, "var x: Int = 1"],
  ["fun f() {\n    «final double d» = 1;\n}", javaVariable, "fun f() {\n    val d: Double = 1.0;\n}"],
  ["fun f(«int a») {}", "A parameter's type comes after its name", "fun f(a: Int) {}"],
  [
    "«public static void main»(String[] args) {\n    use();\n}",
    "A function starts with 'fun', and its result type comes after the parameters",
    "fun main(args: Array<String>) {\n    use();\n}",
  ],
  ["«function» f() {}", "A function starts with 'fun'", "fun f() {}"],
  ["interface B\nclass A «extends» B {}", "Supertypes come after a colon", "interface B\nclass A : B {}"],
  [
    "fun f() { for «(int i = 0; i < 3; i++)» {} }",
    "Kotlin has no three-part 'for': use 'for (i in 0 until n)'",
    "fun f() { for (i in 0 until 3) {} }",
  ],
  ["val a = when (p) {\n    else «=>» q\n}", "Kotlin's arrow is '->'", "val a = when (p) {\n    else -> q\n}"],
  ["val a = p «&» q", "Bitwise 'and' is a word in Kotlin", "val a = p and q"],
  ["val a = use(«“no. 05 here”»)", "Curly quotes are not quotes in Kotlin", 'val a = use("no. 05 here")'],
  ["val a =«\u00a0»1", "Unexpected invisible character U+00A0", "val a = 1"],
  ["val a = p «–» q", "Unexpected character '–' (U+2013)", "val a = p - q"],
].map(([marked, message, ...fixed]) => ({ marked, code: marked.replace(/[«»]/g, ""), message, fixed }))
