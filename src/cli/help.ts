export const help = `Usage: codemirror-lang-kotlin check PATH... [options]

Reports the mistakes in Kotlin files, and in the Kotlin fences of Markdown files, as FILE:LINE:COLUMN: ...
A PATH is a file or a folder. The status is 1 if there is an error, or if a file cannot be read. It needs no Java.

Options:
  -w, --whole-program      The program has no other files, so a name that nothing declares is an error.
      --separately         Check each file alone. By default the Kotlin files see one another.
      --fragments          The code is in pieces, and \`...\` stands for what is left out.
  -l, --library FILE.json  Know this library too, beside the JDK, kotlinx.coroutines and kotlin.test. May be repeated.
      --platform NAME      jvm (the default), js or wasm.
      --kotlin-version N   1.9, 2.0, 2.1, 2.2, 2.3 or 2.4 (the default).
      --ignore CODE        Leave out this kind of diagnostic. May be repeated.
      --json               Print the findings as one JSON array.

Usage: codemirror-lang-kotlin format PATH... [options]

Lays out Kotlin files by the coding conventions, and replaces those that change. A PATH is a file or a folder.

Options:
      --check          Change nothing. Name the first place in each file that would change, with status 1.
      --indent SIZE    A number of spaces (4 by default), or \`tab\`.

Usage: codemirror-lang-kotlin library INPUT... --out FILE.json [options]

Makes a library for kotlinAnalysis({ libraries }) from compiled Java and Kotlin.
An INPUT is a .jar, a .war, an Android .aar or a folder of class files.

Options:
  -o, --out FILE.json  Where the library goes. A failure leaves an existing file as it was.
  -p, --package NAME   Take only this package and those below it. May be repeated.
  -s, --sources JAR    Take KDoc from this sources jar or folder. May be repeated.
  -m, --module NAME    Take the exported packages of this module of the JDK, as in java.sql. May be repeated.
      --split          Write an index to FILE.json and a file for each package to FILE/, to be fetched on demand.
  -q, --quiet          Print only errors.

It needs a JDK, version 17 or later, and the npm package kotlin-compiler.
`
