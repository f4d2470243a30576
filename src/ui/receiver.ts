// SWEEP: delete this file once typed-completion imports `signatureOn` from the resolver.

import { type Definition, type Signature, signatureOn } from "../semantics"

export { signatureOn as onReceiver, type Use } from "../semantics"

export function isInReceiver(parameter: Definition, signature: Signature): boolean {
  return !signatureOn(signature).typeParameters.includes(parameter)
}
