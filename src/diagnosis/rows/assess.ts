/** Decides the verdict on a row, from those on its cells. The list, the open row and `solve` take it from here. */
import type { Inversion } from "../../cells/invert/inverter";
import { measureRoots } from "../../cells/measure-cells";
import { Problem, type Result } from "../../cells/problem";
import { heldRoots, rootsCells } from "../../cells/root-cells";
import { type BackwardError, type Verdict, verdictOf } from "../../core/measures/backward";
import type { Roots, Row } from "../../core/types";
import { givesRoots } from "../../sheet/call";
import { type Line, readLines } from "../../sheet/read-lines";
import { rootIn } from "../../sheet/roots/typed-root";
import type { Book } from "../../sheet/workbook";
import type { CellVerdict } from "../cell-verdict";
import { claimsOfResults } from "../claims";
import { nearerRoot } from "../compare";
import { basisOf, type Facts, factsOf } from "../equation/facts";
import { readingFacts } from "../equation/reading-facts";
import { failureOf, isSameResult, methodIn, resultFor } from "./call-results";
import { lineClaims, type OwnFailure, type RowClaim, settled } from "./line-claims";
import type { JudgedSource } from "./own-roots";
import type { RowVerdict } from "./row-verdicts";

/** How well two roots give back b and c. */
export interface RootsFit {
  error: BackwardError;
  stability: Verdict;
}

export interface Assessment {
  source: JudgedSource;
  index: number;
  line: Line;
  verdict: RowVerdict;
  /** Why the row is unreadable. It then has no facts, and this in place of its roots. */
  problem?: Problem;
  facts?: Facts;
  /** Four cells, as QUADROOT.ROOTS gives them by the source's method. */
  roots: Result[];
  /** Of those roots. */
  fit?: RootsFit;
  claims: RowClaim[];
  /** Where INVERT's curve reaches the line's y. */
  inversion?: Inversion;
  /** What the source's call gives for this row. */
  result?: Result[];
  failure?: OwnFailure;
}

function fitOf(row: Row, roots: Roots): RootsFit | undefined {
  const error = roots.every(Number.isFinite) && measureRoots(row, roots);
  return !error || error instanceof Problem ? undefined : { error, stability: verdictOf(error) };
}

/** The fit of the two roots that the sheet calculates; of the worst two, if it has more. */
export function ownFitOf({
  source,
  claims,
  facts,
}: Assessment): (RootsFit & { claims: RowClaim[] }) | undefined {
  let worst: ReturnType<typeof ownFitOf>;
  for (const group of source.own) {
    // Stability belongs to a way of calculating, and a typed or rounded root has none.
    const isCalculated = ({ own, value, formula, isRounded, isAside }: RowClaim): boolean =>
      group.includes(own!) &&
      !!value &&
      (formula !== null || !!source.call) &&
      !isRounded &&
      !isAside;
    const pair = claims.filter(isCalculated);
    const [x1, x2] = pair.map(({ value }) => value!);
    const fit = x2 && fitOf(facts!.row, Float64Array.of(x1.re, x1.im, x2.re, x2.im));
    if (fit && !(worst && worst.error.mixed >= fit.error.mixed)) worst = { ...fit, claims: pair };
  }
  return worst;
}

/** The roots of `paper` and `textbook` are judged like anyone's. */
function inexactClaims({ source: { call }, roots, result }: Assessment, facts: Facts): RowClaim[] {
  const cells = call && givesRoots(call.name) ? result! : roots;
  if (call?.name === "ROOT" && cells[0] instanceof Problem) {
    const [exact] = resultFor("ROOT", facts.row, { which: call.options.which });
    if (exact instanceof Problem) return [];
  }
  return facts.case === "linear"
    ? []
    : claimsOfResults(cells, { row: facts.row, roots: facts.trueRoots });
}

/** The claim of a cell that the audit has judged. */
function foundClaim({ finding, own }: JudgedSource, { trueRoots }: Facts): RowClaim {
  const { cells, formula, solved, root, fix } = finding!;
  return {
    ...finding!,
    value: rootIn(cells),
    formula: formula || null,
    at: nearerRoot(solved?.root ?? root, trueRoots),
    position: 0,
    own: own[0][0],
    isAside: false,
    findFix: fix && (() => fix),
  };
}

function hasTwoAnswers({ line, inversion }: Assessment): boolean {
  const span = line.known?.inverter.span;
  if (!span || !inversion) return false;
  const { x, other } = inversion;
  return x !== other && other >= span[0] && other <= span[1];
}

function decide(it: Assessment, facts: Facts): RowVerdict {
  const { source, line, claims, failure, result } = it;
  const has = (verdict: CellVerdict): boolean => claims.some((claim) => claim.verdict === verdict);
  const isChecked = !!(source.call?.isBare && result && line.shown);
  if (has("slip")) return "slip";
  if (claims.some(({ own, verdict }) => own && verdict === "wrong")) return "wrong";
  if (failure && !failure.isAnswer) return failure.isBusy ? "busy" : "error";
  if (isChecked && !isSameResult(result, line.shown!)) return "out of date";
  if (has("wrong")) return "wrong";
  if (facts.trueRoots.some((x) => Math.abs(x) === Infinity)) return "too large";
  if (has("digits lost")) return "digits lost";
  if (has("missing")) return "missing";
  if (has("not checked") || claims.some(({ isAside }) => isAside)) return "not checked";
  const isBorderline = facts.isBorderline && facts.basis !== "computed";
  if (isBorderline) return "borderline";
  if (it.inversion?.end) return line.y === null ? "blank" : "outside";
  if (failure) return failure.code === "#VALUE!" ? "error" : "no answer";
  if (facts.underflows.length > 0) return "too small";
  if (line.y === null) return "blank";
  if (hasTwoAnswers(it)) return "two answers";
  if (facts.isSensitive) return "sensitive";
  if (facts.case === "no root") return "no root";
  if (has("no real root")) return "no real root";
  const isInSheet = claims.some(({ own }) => own) || (isChecked && givesRoots(source.call!.name));
  return isInSheet ? "right" : "solved";
}

export function assess(source: JudgedSource, index: number, line: Line): Assessment {
  const { method, call } = source;
  const { problem, held } = line;
  const it: Assessment = {
    source,
    index,
    line,
    verdict: "unreadable",
    problem,
    roots: [],
    claims: [],
  };
  if (problem) return { ...it, roots: [problem, problem, problem, problem] };

  const isComputed = held?.some((group) => group.some((cell) => methodIn(cell) === "computed"));
  const inverter = line.known?.inverter;
  const inversion = (it.inversion = inverter?.at(line.y ?? 0));
  const reading = inverter && readingFacts(inverter.curve, line.y ?? 0, inversion!);
  const facts = (it.facts =
    reading ?? factsOf(line.row, isComputed ? "computed" : basisOf(method)));
  const roots = facts.basis === method ? facts.trueRoots : heldRoots(facts.row, method);
  it.roots = roots.every(Number.isFinite)
    ? [roots[0], roots[1], roots[2], roots[3]]
    : rootsCells(facts.row, method);
  it.fit = fitOf(facts.row, roots);

  if (call) {
    const [x1, x2] = held?.[0].map(({ cells }) => [cells]) ?? [];
    it.result = inversion
      ? [inversion.result]
      : resultFor(call.name, facts.row, { ...call.options, x1, x2 });
    it.failure = failureOf(it.result, line.shown ?? (call.fault && [call.fault]), call.isBare);
  }
  if (held && !source.finding) {
    const { claims, failures } = lineClaims(source, index, line, facts);
    it.claims = claims;
    it.failure ??= failures[0];
  }
  if (source.finding) it.claims = [foundClaim(source, facts)];
  if (method === "paper" || method === "textbook") it.claims.push(...inexactClaims(it, facts));
  it.verdict = decide(it, facts);
  return it;
}

/** Every row of a source, a block at a time. One that is blank or is not an equation is null. */
export async function* assessments(
  book: Book,
  source: JudgedSource,
): AsyncGenerator<{ first: number; rows: (Assessment | null)[] }> {
  let first = 0;
  for await (const lines of readLines(book, source)) {
    const rows: (Assessment | null)[] = [];
    for (const line of lines) {
      const it = line && settled(source, () => assess(source, first + rows.length, line));
      rows.push(it instanceof Promise ? await it : it);
    }
    yield { first, rows };
    first += lines.length;
  }
}
