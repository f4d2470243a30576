// Mistakes in lambdas, their labels and their receivers.

export const lambdaKinds = []
