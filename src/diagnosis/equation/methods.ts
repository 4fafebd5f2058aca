/** What each method gives for a row, judged like a cell. */
import { rootsCells } from "../../cells/root-cells";
import { count } from "../../cells/phrases";
import { type Method, METHODS } from "../../core/types";
import { claimsOfResults, type JudgedClaim } from "../claims";
import type { Facts } from "./facts";

export interface MethodRoots {
  method: Method;
  /** In the order of the true roots. */
  claims: JudgedClaim[];
  score: string;
}

function scoreOf(claims: JudgedClaim[]): string {
  if (claims.some(({ value }) => !value)) return "breaks down";
  if (claims.every(({ value, root }) => value!.re === root.re && value!.im === root.im))
    return "every digit right";
  const digits = Math.min(...claims.map((claim) => claim.digits));
  return digits === 0 ? "loses a root" : `${count(digits, "digit")} right`;
}

/** Needs two roots that cells can hold. */
export function methodsFor({ row, trueRoots }: Facts): MethodRoots[] {
  return METHODS.map((method) => {
    const claims = claimsOfResults(rootsCells(row, method), { row, roots: trueRoots }).sort(
      (x, y) => x.at - y.at,
    );
    return { method, claims, score: scoreOf(claims) };
  });
}
