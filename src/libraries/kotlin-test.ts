import { file } from "../../generated/libraries/kotlin-test/whole"
import type { KotlinLibraryJson } from "../library-file/json"

/** kotlin-test with its annotations for JUnit, for `kotlinAnalysis({ libraries })`. */
export const kotlinTest: KotlinLibraryJson = file
