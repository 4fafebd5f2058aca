/** The equations that a QUADROOT formula is given. */
import { type Arguments, Equations } from "../cells/equations";
import { FORMULAS } from "../cells/formulas";
import type { Grid } from "../cells/grid";
import type { GivenCurve } from "../cells/invert/curves";
import type { InvertTable } from "../cells/invert/table";
import { readMethod } from "../cells/options";
import { Problem } from "../cells/problem";
import type { Method } from "../core/types";
import { addressOf, type Area, cellOf, columnsOf, isOneCell, rowsEnd, rowsOf } from "./area";
import { type Calibration, knownCurve } from "./calibration/readings";
import { standardsIn } from "./calibration/standards";
import type { WrittenCall } from "./call";
import { type CallInputs, callInputs } from "./call-inputs";
import { FormulaFails, type Input, type Inputs, isArea, type Source } from "./source";
import { type Book, isFault } from "./workbook";

/** An input of up to this many cells is read to learn its shape; a larger one only by its first row. */
const SMALL = 5000;

const widthOf = (input: Input): number => (isArea(input) ? input.columns : input[0].length);

/** An input's values, or for a tall one a grid of its size. */
async function sampleOf(book: Book, input: Input, isNeededWhole: boolean): Promise<Grid> {
  if (!isArea(input)) return input;
  if (input.rows * input.columns <= SMALL) return book.read(input);
  if (isNeededWhole) return book.read((await book.usedPart(input)) ?? cellOf(input));
  const [first] = await book.read(rowsOf(input, 0, 1));
  return new Array<unknown[]>(input.rows).fill(first);
}

/** a, b and c apart, where the call has them in one argument. */
function coefficientsOf(inputs: CallInputs, { layout }: Equations): Inputs {
  const whole = inputs.a!;
  if (layout === "arguments") return { a: whole, b: inputs.b, c: inputs.c };
  if (layout === "text") return { a: whole };
  const span = widthOf(whole) / 3;
  const [a, b, c] = [0, 1, 2].map((i): Input => {
    if (layout === "column") return isArea(whole) ? rowsOf(whole, i, 1) : [whole[i]];
    if (isArea(whole)) return columnsOf(whole, i * span, span);
    return whole.map((cells) => cells.slice(i * span, (i + 1) * span));
  });
  return { a, b, c };
}

/** The height without the rows at the end in which every tall input is empty. */
async function usedHeight(book: Book, inputs: Input[], height: number): Promise<number> {
  let used = 1;
  for (const input of inputs) {
    const part = isArea(input) && input.rows > 1 ? await book.usedPart(input) : null;
    used = Math.max(used, isArea(input) ? (part ? rowsEnd(part) - input.row : 1) : input.length);
  }
  return Math.min(height, used);
}

function pairsCaveat(inputs: Inputs): string | undefined {
  const names = Object.entries(inputs).flatMap(([name, input]) =>
    widthOf(input) === 2 ? [name] : [],
  );
  if (names.length === 0) return undefined;
  const subject = names.length > 1 ? `each of ${names.join(", ")}` : names[0];
  return `The formula takes the two columns of ${subject} as real and imaginary parts. For a grid of real readings, use QUADROOT.INVERT.`;
}

async function calibrationOf(
  book: Book,
  table: InvertTable,
  inputs: CallInputs,
  { args }: WrittenCall,
  home: Area,
): Promise<Calibration> {
  const { width, near, isRefusing } = table;
  const y = inputs.y ?? [[null]];
  if (table.curves.count > 1)
    return { y, width, curves: { rows: inputs.curve!, near, isRefusing } };
  const curve = table.curves.at(0) as GivenCurve;
  const [, written] = args.find(([name]) => name === "curve")!;
  const standards = await standardsIn(book, written, home, curve);
  return { y, width, curves: { only: knownCurve(curve, table, standards) } };
}

/**
 * @param home The cell that holds the formula.
 * @param chosen The selected cells of its result.
 */
export async function fromFormula(
  book: Book,
  written: WrittenCall,
  home: Area,
  chosen: Area,
): Promise<Source> {
  const { name, isBare } = written;
  const title = `QUADROOT.${name} in ${addressOf(home)}`;
  const { inputs, calculated } = await callInputs(book, written, home);
  const args: Partial<Record<keyof CallInputs, Grid>> = {};
  for (const [parameter, input] of Object.entries(inputs) as [keyof CallInputs, Input][]) {
    args[parameter] = await sampleOf(book, input, parameter === "near");
  }
  const table = FORMULAS[name](args, ".");
  if (table instanceof Problem) {
    throw new FormulaFails(`${title} gives ${table.code}: ${table.message}`);
  }

  const filled = (await book.spillOf(home)) ?? home;
  const isInLine = filled.rows === table.height && (filled.columns === table.width || !isBare);
  const result = isInLine && (name !== "INVERT" || filled.columns === table.width) ? filled : null;
  const [[first]] = await book.read(home);
  const { which, method: word, measure } = args;
  const method = readMethod(word) as Method;
  const [down, across] = [chosen.row - home.row, chosen.column - home.column];
  const common = {
    method,
    call: {
      ...{ name, home, isBare, result },
      options: { which, method: word, measure },
      fault: !result && isFault(first) ? first : undefined,
    },
    description: [
      `Following ${title}`,
      written.calls > 1 ? `, one of its ${written.calls} calls` : "",
      word ? `, with the method "${method}"` : "",
      calculated.length > 0 ? ", as last calculated." : ".",
    ].join(""),
  };

  if (name === "INVERT") {
    const calibration = await calibrationOf(book, table as InvertTable, inputs, written, home);
    const { width } = calibration;
    const tall =
      "rows" in calibration.curves ? [calibration.y, calibration.curves.rows] : [calibration.y];
    const rows = result ? table.height : await usedHeight(book, tall, table.height);
    return {
      ...common,
      inputs: { y: inputs.y },
      height: rows * width,
      own: [],
      calibration,
      focus: result && isOneCell(chosen) ? down * width + across : undefined,
    };
  }
  const coefficients = coefficientsOf(inputs, Equations.from(args as Arguments) as Equations);
  const { x1, x2 } = inputs;
  const given = x1 && x2 ? [x1, x2] : [];
  return {
    ...common,
    inputs: coefficients,
    height: await usedHeight(book, [...Object.values(coefficients), ...given], table.height),
    own:
      given.length > 0 ? [given.map((input, i) => ({ input, name: `The x${i + 1} given` }))] : [],
    caveat: pairsCaveat(coefficients),
    focus: result && chosen.rows === 1 ? down : undefined,
  };
}
