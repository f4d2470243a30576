// The same libraries for the compiler and for the editor.

import { librarySupport } from "../../src/analysis/libraries"
import { generateLibrary } from "../../src/cli/library"
import { coroutines } from "../../src/libraries/coroutines"
import { jdk } from "../../src/libraries/jdk"
import { kotlinTest } from "../../src/libraries/kotlin-test"

const shipped = [jdk, coroutines, kotlinTest]

/** The compiler has these without being told. */
export const shippedClassPath = { jars: [], extension: librarySupport(shipped, "jvm") }

/** `jars` go to the compiler, and `extension` gives the editor a library that is made of them. */
export async function classPathWith(jars) {
  if (!jars.length) return shippedClassPath
  return { jars, extension: librarySupport([...shipped, await generateLibrary({ paths: jars })], "jvm") }
}
