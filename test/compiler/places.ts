/** What the conformance tests read: the files and folders that `npm run test:compiler` was given, or else these two. */
export const places = JSON.parse(process.env.KOTLIN_PLACES ?? '["stdlib", "samples"]')

/** No file of the standard library compiles by itself. */
export const placesOfPrograms = places.filter(place => place !== "stdlib")
