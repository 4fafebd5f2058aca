/** The functions that choose among their arguments: IF, IFS, IFERROR, CHOOSE, and MAX or MIN of two roots. */
import { calculate, COMPARISONS, isError, numberOf } from "./calculate";
import { literal, type Term } from "./term";

/** A guard's branches, and which of them it takes, if that can be told. */
export function branchesOf(op: string, args: Term[]): [Term[], number | undefined] | undefined {
  const truth = (test: Term): number | undefined => numberOf(test.value);
  if (args.length < 2) return undefined;
  if (op === "IFERROR" || op === "IFNA") return [args, Number(isError(args[0].value))];
  if (op === "CHOOSE") return [args.slice(1), (truth(args[0]) ?? NaN) - 1];
  if (op === "IF" || op === "IFS") {
    const holdsTest = (i: number): boolean => (op === "IF" ? i === 0 : i % 2 === 0);
    const tests = args.filter((_, i) => holdsTest(i)).map(truth);
    const first = [...tests, 1].findIndex((test) => test !== 0);
    const branches = [...args.filter((_, i) => !holdsTest(i)), literal(false)];
    return [branches, first === tests.length || tests[first] ? first : tests[first]];
  }
  if ((op !== "MAX" && op !== "MIN") || args.filter((arg) => arg.hasRadical).length < 2) return;
  const best = calculate(
    op,
    args.map((arg) => arg.value),
  );
  // An error in any branch is the result.
  return [
    args,
    args.findIndex(({ value }) => (isError(best) ? isError(numberOf(value)) : value === best)),
  ];
}

/** The branches of a guard that can give a number. */
export function liveBranches({ op, args }: Pick<Term, "op" | "args">): Term[] {
  const isMessage = ({ op, value }: Term): boolean =>
    op === "NA" ||
    op === "&" ||
    (op === "literal" && (typeof value !== "number" || isError(value)));
  return branchesOf(op, args)?.[0].filter((branch) => !isMessage(branch)) ?? [];
}

/** Whether it is an IF that chooses between a number and a message. */
export const isMessageGuard = (term: Term): boolean =>
  term.op === "IF" && liveBranches(term).length === 1;

export const isTest = ({ op }: Term): boolean => op in COMPARISONS;
