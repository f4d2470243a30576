// Remakes the signatures in data/ with the package's own generator. It needs JDK 17.

import { generateLibrary } from "../src/cli/library"
import { writeWhole } from "../src/cli/output"
import { dataFile, shipped } from "./library/shipped"

for (const [name, inputs] of Object.entries(shipped)) writeWhole(await generateLibrary(inputs), dataFile(name))
