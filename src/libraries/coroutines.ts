import { file } from "../../generated/libraries/coroutines/whole"
import type { KotlinLibraryJson } from "../semantics"

/** kotlinx-coroutines-core for the JVM, for `kotlinAnalysis({ libraries })`. */
export const coroutines: KotlinLibraryJson = file
