// Mistakes in written types, and in what has to be inferred.

export const typeKinds = []
