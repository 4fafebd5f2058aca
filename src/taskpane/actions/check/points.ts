/** What "Check this Excel" tries. The wanted values come from algebra, not from the solver. */
import type { Entry } from "../../../sheet/workbook";

/** A cell's value; a string that starts with # stands for that error. */
export type Wanted = number | string | { near: number };

export interface Probe {
  /** `{inputs}` stands for the address of the inputs, and `{blank}` for an empty cell. */
  formula: string;
  inputs?: Entry[][];
  /** The cells that the formula should fill. Left out where the result is only observed. */
  wanted?: Wanted[][];
}

export interface Point {
  title: string;
  probes: Probe[];
  /** What a probe without `wanted` shows. */
  observe?: (value: unknown) => string;
}

const EQUATION = [[1, -5, 6]];
const named = (name: string, wanted: Wanted): Probe => ({
  formula: `=INDEX(QUADROOT.${name}(2,-10,8),1,1)`,
  wanted: [[wanted]],
});

/** The double nearest to √2, squared, less 2, over 2. With 15 digits of √2 it is 50 times larger. */
const SQRT2_BACKWARD_ERROR = 1.3671617315323846e-16;

export const POINTS: Point[] = [
  {
    title: "The eleven names resolve",
    probes: [
      named("X1", 4),
      named("X2", 1),
      named("ROOTS", 4),
      named("ROOT", 4),
      named("BACKERR", 0),
      named("STABILITY", "EBS"),
      named("CASE", "same sign"),
      named("COND", { near: 10 / 3 }),
      named("SCALED", -2),
      named("COUNT", 2),
      { formula: "=QUADROOT.INVERT(8,{2,0,0},1)", wanted: [[2]] },
    ],
  },
  {
    title: "Results spill across and down",
    probes: [
      {
        formula: "=QUADROOT.ROOTS({inputs})",
        inputs: [...EQUATION, [1, 2, 5]],
        wanted: [
          [3, 0, 2, 0],
          [-1, 2, -1, -2],
        ],
      },
    ],
  },
  {
    title: "A grid keeps its shape",
    probes: [
      {
        formula: "=QUADROOT.INVERT({inputs},{1,0,0},-1)",
        inputs: [
          [1, 4, 9],
          [16, -1, 25],
        ],
        wanted: [
          [-1, -2, -3],
          [-4, "#N/A", -5],
        ],
      },
    ],
  },
  {
    title: "A result that is one error arrives as that error",
    probes: [
      { formula: '=QUADROOT.ROOT(1,2,5,"positive")', wanted: [["#N/A"]] },
      { formula: "=QUADROOT.COUNT(1,1/0,6)", wanted: [["#DIV/0!"]] },
    ],
  },
  {
    title: "An error stays in its own cells",
    probes: [
      { formula: "=QUADROOT.ROOTS(0,2,-10)", wanted: [["#N/A", "#N/A", 5, 0]] },
      {
        formula: "=QUADROOT.ROOT({inputs})",
        inputs: [[1, { formula: "=1/0" }, 6], [1, "text", 6], ...EQUATION],
        wanted: [["#DIV/0!"], ["#VALUE!"], [3]],
      },
    ],
  },
  {
    title: "17 digits reach the functions",
    probes: [
      {
        formula: "=QUADROOT.BACKERR(1,0,-2,SQRT(2),-SQRT(2))",
        wanted: [[{ near: SQRT2_BACKWARD_ERROR }]],
      },
    ],
  },
  {
    title: "17 digits come back to the sheet",
    // Excel snaps a nearly cancelled difference to 0 only when it is a formula's last step.
    probes: [{ formula: "=(QUADROOT.ROOT(1,0,-2)-SQRT(2))*2^52", wanted: [[0]] }],
  },
  {
    title: "17 digits reach this pane",
    probes: [{ formula: "=SQRT(2)", wanted: [[Math.SQRT2]] }],
  },
  {
    title: "A blank counts as 0",
    probes: [
      {
        formula: "=QUADROOT.ROOT({inputs})",
        inputs: [[1, null, -9], [null, null, null], ...EQUATION],
        wanted: [[3], [""], [3]],
      },
      // Beside a block of three columns, a null b and c count as omitted, and zeros do not.
      { formula: "=QUADROOT.ROOT({inputs},{blank},{blank})", inputs: EQUATION },
    ],
    observe: (value) => `Blanks arrive ${value === 3 ? "as null" : "as 0 or as empty text"}.`,
  },
  {
    title: "Options are understood",
    probes: [
      { formula: "=QUADROOT.ROOT(1,-5,6,2)", wanted: [[2]] },
      { formula: '=QUADROOT.ROOT(1,1,-6,"Max","stored")', wanted: [[2]] },
    ],
  },
  {
    title: "The IM functions read complex text",
    probes: [{ formula: "=IMREAL(QUADROOT.ROOT(1,1,1))", wanted: [[-0.5]] }],
  },
];
