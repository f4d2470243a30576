// `highlight`: the compiler's messages alone.

import { compile } from "../compiler/compile"
import type { Job } from "../job"

export async function highlight(job: Job): Promise<object> {
  const { errors, trouble } = await compile(job)
  return trouble ? {} : errors
}
