// Which of a server's compilers a sample gets.

import type { Settings } from "../markup/settings"
import { objects, string } from "./json"

export interface Version {
  readonly name: string
  readonly stable: boolean
}

type Wishes = Pick<Settings, "wantedVersions" | "minVersion">

/** A hosted server lists its versions, and one that is self-hosted names just its own. */
export function readVersions(reply: unknown): Version[] {
  const versions = objects([reply].flat()).map(item => ({ name: string(item.version), stable: !!item.latestStable }))
  return versions.filter(({ name }) => name)
}

/** `1.9` < `1.10`, and `2.4.0-Beta2` < `2.4.0-RC` < `2.4.0`. */
function compareVersions(a: string, b: string): number {
  const sortKey = (version: string): string => (version.includes("-") ? version : `${version}-z`)
  return sortKey(a).localeCompare(sortKey(b), "en", { numeric: true })
}

export function chooseVersion(listed: readonly Version[], { wantedVersions, minVersion }: Wishes): string | undefined {
  if (!listed.length) return wantedVersions[0]
  const names = listed.map(({ name }) => name).sort(compareVersions)
  const newest = names[names.length - 1]
  const stable = listed.find(version => version.stable)?.name ?? newest
  if (minVersion) return compareVersions(stable, minVersion) >= 0 ? stable : newest
  return wantedVersions.find(name => names.includes(name)) ?? stable
}
