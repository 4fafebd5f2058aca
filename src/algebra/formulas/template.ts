/** A formula parsed once for all of its copies. */
import { translateFormulaToR1C1 } from "@borgar/fx";
import { addressOf, type Area } from "../../sheet/area";
import { copierOf } from "../../sheet/copies";
import { nodesOf, parseFormula, type Tree } from "../../sheet/formula";
import { isFollowed } from "../terms/calculate";

export type ReferenceTree = Tree & { type: "ReferenceIdentifier" };

export interface Template {
  /** Copies share it, and no other formula has it. */
  id: number;
  /** Null if it cannot be parsed. */
  tree: Tree | null;
  /** The copy that was parsed. Relative references move with the distance from it. */
  origin: Area;
  /** Whether it may take a square root, or was meant to. */
  mentionsRadical: boolean;
  /** Its addresses and table columns. */
  references: ReferenceTree[];
  /** Its names, and the functions that may be names for a LAMBDA. */
  names: string[];
  /** The text of its copy in a cell. Comparing with that is far quicker than `keyOf`. */
  textAt: (cell: Area) => string;
}

const RADICAL = /SQRT\s*\(|POWER\s*\(.*(\.5|\/\s*2|50%)|\^[\s(+]*(0?\.5|1\s*\/\s*2|50%)/is;

/** In capitals. Empty where a LAMBDA is called as it is written. */
export const calleeOf = ({ callee }: Tree & { type: "CallExpression" }): string =>
  callee.name?.toUpperCase() ?? "";

/** The formula in R1C1 style, which its copies share. */
export function keyOf(formula: string, cell: Area): string {
  try {
    return translateFormulaToR1C1(formula, addressOf(cell));
  } catch {
    return `${addressOf(cell)}${formula}`;
  }
}

let made = 0;

export function templateOf(formula: string, origin: Area): Template {
  const tree = parseFormula(formula);
  const references: ReferenceTree[] = [];
  const names = new Set<string>();
  for (const node of tree ? nodesOf(tree) : []) {
    if (node.type === "CallExpression" && calleeOf(node) && !isFollowed(calleeOf(node))) {
      names.add(calleeOf(node));
    }
    if (node.type !== "ReferenceIdentifier") continue;
    if (node.kind === "name") names.add(node.value);
    else references.push(node);
  }
  return {
    id: ++made,
    tree,
    origin,
    mentionsRadical: RADICAL.test(formula),
    references,
    names: [...names],
    textAt: tree ? copierOf(formula, origin) : () => "",
  };
}
