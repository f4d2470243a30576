import { existsSync } from "node:fs"
import path from "node:path"

const debianJars = ["/usr/share/java/junit4.jar", "/usr/share/java/hamcrest.jar"]

export const NoJUnit =
  "JUnit 4 was not found, so tests cannot be run. Install Debian's junit4, or name its jars in JUNIT_CLASSPATH."

/** The jars of JUnit 4 and Hamcrest, or none if one is missing. */
export function findJUnit(): string[] {
  const { JUNIT_CLASSPATH } = process.env
  const jars = JUNIT_CLASSPATH ? JUNIT_CLASSPATH.split(path.delimiter).map(jar => path.resolve(jar)) : debianJars
  return jars.every(existsSync) ? jars : []
}
