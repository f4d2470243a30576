// Code that the grammar takes, as the compiler's parser does, but that can never compile.

import type { SyntaxNode } from "@lezer/common"
import { byKind } from "../../syntax/nodes"
import type { Region } from "../../syntax/region"
import type { LintFinding } from "../codes"
import { checkNew } from "../habits/new"
import { checkClassHeader, checkFunction, checkObject, checkParameter } from "./declarations"
import { checkAssignment, checkLoop, checkMember, checkStatementExpression } from "./expressions"
import { checkFileAnnotation, checkImport, checkPackage } from "./header"

type Check = (region: Region, node: SyntaxNode) => LintFinding | undefined

export const misuseCheckFor = byKind<Check>({
  FileAnnotation: checkFileAnnotation,
  PackageDeclaration: checkPackage,
  ImportDeclaration: checkImport,

  ClassDeclaration: checkClassHeader,
  InterfaceDeclaration: checkClassHeader,
  ObjectDeclaration: checkObject,
  FunctionDeclaration: checkFunction,
  Parameter: checkParameter,

  VariableName: checkNew,
  MemberExpression: checkMember,
  AssignmentExpression: checkAssignment,
  StatementExpression: checkStatementExpression,
  ForStatement: checkLoop,
  WhileStatement: checkLoop,
  DoWhileStatement: checkLoop,
})
