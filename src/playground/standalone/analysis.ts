// The light script's part for the analysis. The built file takes its name from this one.

export * from "../analysis/with-libraries"
