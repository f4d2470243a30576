// The version of Kotlin that a program is compiled with.

import type { Element } from "../../ast"

/** The oldest first. */
export const kotlinVersions = ["1.9", "2.0", "2.1", "2.2", "2.3", "2.4"] as const

export type KotlinVersion = (typeof kotlinVersions)[number]

export const latestVersion: KotlinVersion = "2.4"

function compareVersions(a: string, b: string): number {
  return a.localeCompare(b, "en", { numeric: true })
}

/** Whether the code at `place` is compiled with that version, such as `2.1`, or a later one. */
export function isAtLeast(place: Element, version: string): boolean {
  return compareVersions(place.source.program.kotlinVersion ?? latestVersion, version) >= 0
}

/** The known version that is nearest to a compiler's full one: `1.9` for `1.9.24`, and for `1.7.20` too. */
export function versionOfCompiler(name: string | undefined): KotlinVersion {
  const release = /^\d+\.\d+/.exec(name ?? "")?.[0] ?? latestVersion
  return kotlinVersions.find(version => compareVersions(version, release) >= 0) ?? latestVersion
}
