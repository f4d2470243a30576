import { spawnSync } from "node:child_process"

const ps = (...args) => spawnSync("ps", args, { encoding: "utf8" }).stdout.trim()

/** A killed process may stay listed, as a zombie, until the system collects it. */
export const hasEnded = pid => /^Z|^$/.test(ps("-o", "stat=", "-p", String(pid)))

/** The ids of the warm compilers that a process has started. */
export function compilersOf(parent) {
  return ps("-A", "-ww", "-o", "pid=,ppid=,args=")
    .split("\n")
    .map(line => line.trim().split(/\s+/))
    .filter(([, ppid, ...command]) => Number(ppid) === parent && command.includes("demo.server.WorkerKt"))
    .map(([pid]) => Number(pid))
}
