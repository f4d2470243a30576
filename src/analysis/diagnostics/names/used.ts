// The declarations that a name uses, for the rules that go by their annotations.

import { calledName, callWithCallee, type Element } from "../../../ast"
import { chosenAt, isClassifier, resolveTypeName } from "../../../semantics"
import { forNodes, type Mistake, type Rule, type RuleTable } from "../kind"

/** For the call of a constructor, the declarations are the class and the constructor. */
type Judge = (name: Element, declarations: readonly Element[]) => Mistake | undefined

/** The rules that judge each use of a value, a function or a type. */
export function forUses(judge: Judge): RuleTable {
  const checkUse: Rule = element => {
    const name = element.kind !== "CallExpression" && callWithCallee(element) ? undefined : calledName(element)
    const attempt = name && chosenAt(element)
    if (!attempt || attempt.definition.isGenerated) return undefined
    const { definition, signature } = attempt
    const constructor = isClassifier(definition) ? signature.element : undefined
    return judge(name, constructor ? [definition.element, constructor] : [definition.element])
  }
  const checkType: Rule = name => {
    const definition = resolveTypeName(name)
    return definition && judge(name, [definition.element])
  }
  return { ...forNodes(["VariableName", "MemberExpression", "CallExpression"], checkUse), TypeName: checkType }
}
