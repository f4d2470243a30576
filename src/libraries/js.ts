import { file } from "../../generated/platforms/js"
import type { KotlinLibraryJson } from "../library-file/json"

/** What JavaScript adds to the standard library, with the DOM. An editor loads it by itself. */
export const js: KotlinLibraryJson = file
