export type { Platform } from "../../library-file/format" // SWEEP
