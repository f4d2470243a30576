import { orderFaults } from "../../support/order"
import { percent } from "../tools"

export const about = "Files whose names and types are the same in whatever order they are asked for."

const seeds = [1, 2]

export function measure(sources, fail) {
  const faults = sources.flatMap(source => orderFaults(source, seeds).slice(0, 1))
  faults.forEach(fault => fail(fault))
  return { files: sources.length, same: percent(sources.length - faults.length, sources.length) }
}
