// Mistakes in classes, their members and other declarations.

import { defineKind, forNodes } from "../kind"
import { checkBody, checkModifiers, checkSetter } from "../rules/modifiers"
import { checkOverride } from "../rules/overrides"
import { checkRedeclaration } from "../rules/redeclaration"
import { checkImplementations, checkSupertypes } from "../rules/supertypes"

const heirs = ["ClassDeclaration", "ObjectDeclaration", "ObjectExpression"] as const
const members = ["FunctionDeclaration", "PropertyDeclaration", "Parameter"] as const
const classes = ["ClassDeclaration", "ObjectDeclaration", "InterfaceDeclaration", "EnumDeclaration"] as const
const modified = [...classes, ...members, "VariableDeclaration"] as const

export const declarationKinds = [
  defineKind({ code: "invalid-modifier", phrases: {}, structureRules: forNodes(modified, checkModifiers) }),
  defineKind({
    code: "redeclaration",
    phrases: {},
    structureRules: forNodes([...modified, "TypeAliasDeclaration", "EnumEntry"], checkRedeclaration),
  }),
  defineKind({ code: "missing-override", phrases: {}, structureRules: forNodes(members, checkOverride) }),
  defineKind({ code: "invalid-override", phrases: {} }),
  defineKind({ code: "final-supertype", phrases: {}, structureRules: forNodes(heirs, checkSupertypes) }),
  defineKind({
    code: "missing-implementation",
    phrases: {},
    structureRules: { ...forNodes(heirs, checkImplementations), FunctionDeclaration: checkBody },
  }),
  defineKind({ code: "val-reassignment", phrases: {}, structureRules: { PropertyDeclaration: checkSetter } }),
]
