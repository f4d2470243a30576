import { file } from "../../generated/platforms/wasm"
import type { KotlinLibraryJson } from "../library-file/json"

/** What Wasm adds to the standard library. An editor loads it by itself. */
export const wasm: KotlinLibraryJson = file
