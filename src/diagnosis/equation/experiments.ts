/** The paper's three experiments, on seeded rows with normally distributed coefficients. */
import { randomLcg, randomNormal } from "d3-random";
import { measureRoots } from "../../cells/measure-cells";
import { Problem } from "../../cells/problem";
import { UNIT_ROUNDOFF } from "../../core/arithmetic/float";
import type { BackwardError } from "../../core/measures/backward";
import type { Method, Row } from "../../core/types";
import type { Survey } from "../rows/survey";

const SET_SIZE = 1000;
const SEED = 2015;

export interface RowSet {
  name: string;
  rows: Row[];
}

export interface Figures {
  /** In the order of the rows, leaving out those without two finite roots. */
  errors: BackwardError[];
  medianB: number;
  worstB: number;
  worstC: number;
  worstMixed: number;
}

function seededSet(name: string, makeRow: (normal: () => number) => number[]): RowSet {
  const normal = randomNormal.source(randomLcg(SEED))();
  return { name, rows: Array.from({ length: SET_SIZE }, () => Float64Array.from(makeRow(normal))) };
}

export function paperSets(): RowSet[] {
  return [
    seededSet("Real", (normal) => [normal(), 0, normal(), 0, normal(), 0]),
    seededSet("Complex", (normal) => Array.from({ length: 6 }, normal)),
    seededSet("Roots that nearly cancel", (normal) => {
      const [a, root, sum] = [normal(), normal(), normal() * Math.sqrt(UNIT_ROUNDOFF)];
      return [a, 0, -a * sum, 0, a * root * (sum - root), 0];
    }),
  ];
}

/** The user's rows. Where there are more than a set holds, the worst of each stretch stands for it. */
export function ownSet(survey: Survey): RowSet {
  const indexes = survey.quadratics();
  const stretch = Math.max(1, Math.ceil(indexes.length / SET_SIZE));
  const rows = Array.from({ length: Math.ceil(indexes.length / stretch) }, (_, n) => {
    const candidates = indexes.slice(n * stretch, (n + 1) * stretch);
    return survey.at(candidates.reduce((i, j) => (survey.compare(i, j) < 0 ? i : j))).facts!.row;
  });
  return { name: stretch > 1 ? `Your rows (the worst of every ${stretch})` : "Your rows", rows };
}

export function measure({ rows }: RowSet, method: Method): Figures {
  const errors = rows
    .map((row) => measureRoots(row, method))
    .filter((error): error is BackwardError => !(error instanceof Problem));
  const sorted = (key: keyof BackwardError): Float64Array =>
    Float64Array.from(errors, (error) => error[key]).sort();
  const worst = (key: keyof BackwardError): number => sorted(key)[errors.length - 1];
  const medianB = sorted("b")[errors.length >> 1];
  return { errors, medianB, worstB: worst("b"), worstC: worst("c"), worstMixed: worst("mixed") };
}
