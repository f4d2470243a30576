// The packages that every file imports. The generator of the default library needs them before that exists.

export const defaultImports = [
  ..."kotlin kotlin.annotation kotlin.collections kotlin.comparisons kotlin.io".split(" "),
  ..."kotlin.jvm kotlin.ranges kotlin.sequences kotlin.text java.lang".split(" "),
]

/** The names of `kotlin.js` that need an import, though the package is imported by default. */
export const excludedImports = ["Promise", "Date", "Console", "Math", "RegExp", "RegExpMatch", "Json", "json"]
