/**
 * Looks into hand-written formulas for the judge. What is decided of one copy is kept for all that
 * have its outline. An answer counts only once the reader lacks nothing: see `Reader.settle`.
 */
import { Reader } from "../../algebra/formulas/block-reader";
import { Expansion } from "../../algebra/formulas/expansion";
import { type Outline, outlineOf } from "../../algebra/formulas/outline";
import { RadicalSearch } from "../../algebra/formulas/radical-search";
import type { Template } from "../../algebra/formulas/template";
import { placesOf } from "../../algebra/roots/true-value";
import { Unfollowed, unlessUnfollowed } from "../../algebra/unfollowed";
import { type Area, cellOf, isSameCell } from "../../sheet/area";
import type { Held } from "../../sheet/read-lines";
import {
  coefficientAt,
  coefficientCells,
  type Heading,
  holdsRoot,
  type Statement,
  strayAt,
} from "../../sheet/roots/statement";
import type { Source } from "../../sheet/source";
import { dateKind } from "../../sheet/words/date-format";
import { isEmpty } from "../../sheet/words/labels";
import type { Book } from "../../sheet/workbook";
import { type Judgement, notChecked } from "../cell-verdict";
import { type Claim, type Equation, UNKNOWN_INTENT } from "../claim";
import { type Intent, intentOf } from "./intent";
import { fixerOf, type Mistake, mistakeIn, type Opener } from "./mistake";
import { judgeAlone, type Precedent, precedentOf } from "./own-equation";

/** A cell, and the one whose formula fills it. */
export type Filled = Pick<Held, "cell" | "home">;

/** The end of the school formula: a sign of a root where the formula cannot be opened up. */
const OVER_2A = /\)\s*\/\s*(\(\s*2\s*\*|2\s*\/)/;

/** The serial numbers of the dates from 1927 to 2173, whose formats are fetched this many rows at a time. */
const DATES = { first: 10_000, last: 100_000, rows: 1024 };

export class Examiner {
  readonly reader: Reader;
  private readonly search: RadicalSearch;
  private readonly intents = new Map<string, Intent>();
  /** By a column's heading, a formula that uses only a, b and c and moves with its line. Its copies need no outline. */
  private readonly latest = new WeakMap<Heading, { template: Template; intent: Intent }>();
  private readonly precedents = new Map<string, Precedent | null>();
  private readonly isBlank = (cell: Area): boolean => isEmpty(this.reader.value(cell));
  /** Where the results are of the formula last looked at alone, if it has several. */
  spill: Area | null = null;

  constructor(book: Book, isForFewCells = false) {
    this.reader = new Reader(book, isForFewCells);
    this.search = new RadicalSearch(this.reader);
  }

  private expand({ cell, home = cell }: Filled): Expansion {
    const element: [number, number] = [cell!.row - home!.row, cell!.column - home!.column];
    return new Expansion(this.reader, this.search, home!, element);
  }

  private opener({ cell, home }: Filled, statement: Statement): Opener {
    return () => {
      const { term, cells } = this.expand({ cell, home });
      return { term, statement, termAt: (other) => cells.other(other), isArray: !!cells.spill };
    };
  }

  /** Null where a, b and c are not three cells. */
  statementAt(source: Source, index: number, heading: Heading): Statement | null {
    const cells = coefficientCells(source, index);
    return cells && { cells, source, heading, isBlank: this.isBlank };
  }

  outline(home: Area): Outline | null {
    return outlineOf(this.reader, this.search, home);
  }

  /** Whether the cell's formula takes a square root, itself or through its helpers. */
  hasRadical(home: Area): boolean {
    return this.search.reaches(home);
  }

  private workedOut(place: Filled, statement: Statement | null): Intent {
    if (!statement) return { ...UNKNOWN_INTENT, places: placesOf(this.expand(place).term) };
    const subject = this.opener(place, statement)();
    return this.reader.isWaiting ? UNKNOWN_INTENT : intentOf(subject);
  }

  /** @param statement Null where a, b and c are not three cells. */
  intentOf(place: Filled, statement: Statement | null): Intent {
    const home = place.home ?? place.cell!;
    const template = this.reader.template(home);
    if (!template) return UNKNOWN_INTENT;
    const above = statement && this.latest.get(statement.heading);
    if (above?.template === template) return above.intent;
    const roleOf = (cell: Area): string | null =>
      statement &&
      ("abc"[coefficientAt(statement, cell)] ?? "ABC"[strayAt(statement, cell)] ?? null);
    const { names, hasUnit } = statement?.heading ?? {};
    // The elements of an array formula differ in their column, or else only in their line.
    const element = place.home && place.cell!.column - home.column;
    const outline = outlineOf(this.reader, this.search, home, roleOf);
    const blanks = statement?.cells.map(statement.isBlank);
    const roots = statement && outline?.cells.slice(1).map((cell) => holdsRoot(statement, cell));
    const key = [outline?.key ?? template.id, blanks, roots, names, hasUnit, element].join(" ");
    let intent = this.intents.get(key);
    if (!intent) {
      if (this.reader.isWaiting) return UNKNOWN_INTENT;
      intent = unlessUnfollowed(() => this.workedOut(place, statement)) ?? UNKNOWN_INTENT;
      if (this.reader.isWaiting) return intent;
      this.intents.set(key, intent);
    }
    const isOfOwnLine = (cell: Area): boolean => coefficientAt(statement!, cell) >= 0;
    const isLoose =
      statement &&
      !place.home &&
      template.names.length === 0 &&
      !this.reader.formula(home)!.includes("$");
    if (isLoose && outline?.cells.slice(1).every(isOfOwnLine))
      this.latest.set(statement.heading, { template, intent });
    return intent;
  }

  /** Null if the mistake has no name. */
  mistakeIn(claim: Claim, equation: Equation): Mistake | null {
    return mistakeIn(this.opener(claim, claim.statement!), claim, equation);
  }

  repeatFixer(claim: Claim): Judgement["findFix"] {
    return fixerOf(this.opener(claim, claim.statement!), claim);
  }

  /** The verdict on a formula by the equation that it solves itself. Null if it is no root. */
  alone(place: Filled): Judgement | null {
    const { reader, search } = this;
    const [cell, home = cell] = [place.cell!, place.home];
    this.spill = null;
    if (!search.reaches(home)) {
      const isCutOff = OVER_2A.test(reader.formula(home) ?? "") && search.reachesFar(home);
      return isCutOff ? notChecked("formula", { kind: "obstacle", obstacle: "far radical" }) : null;
    }
    const value = reader.value(cell);
    const outline = isSameCell(cell, home) ? this.outline(home) : null;
    if (reader.isWaiting) return null;
    const byPrecedent = (): Judgement | null | undefined =>
      this.precedents.get(outline?.key ?? "")?.(value, () =>
        outline!.cells.map((it) => reader.value(it)),
      );
    const quick = byPrecedent();
    if (quick !== undefined) return quick;

    const formula = reader.formula(home)!;
    let expansion: Expansion | undefined;
    try {
      expansion = this.expand(place);
      this.spill = expansion.cells.spill;
      if (reader.isWaiting) return null;
      if (outline && !this.precedents.has(outline.key) && !this.spill) {
        this.precedents.set(outline.key, precedentOf(expansion.term, outline.cells));
        if (byPrecedent() === null) return null;
      }
      const again = this.spill ? null : () => this.expand({ cell }).term;
      return judgeAlone(expansion.term, formula, value, again);
    } catch (error) {
      if (!(error instanceof Unfollowed)) throw error;
      // Half a model may depend on one square root that is past following, and none of that half is a root.
      const mayBeRoot =
        expansion || reader.template(home)!.mentionsRadical || OVER_2A.test(formula);
      const { obstacle, detail } = error;
      return mayBeRoot ? notChecked("formula", { kind: "obstacle", obstacle, detail }) : null;
    }
  }

  /** Whether a typed number is shown as a date, which is what Excel makes of 1/2. */
  isDate({ cell, cells: [value] }: Held): boolean {
    const { book } = this.reader;
    const mayBe = typeof value === "number" && value >= DATES.first && value <= DATES.last;
    if (!cell || !mayBe || !book.formats) return false;
    const down = cell.row % DATES.rows;
    const area = { ...cellOf(cell, -down), rows: DATES.rows };
    const formats = this.reader.need(`formats ${JSON.stringify(area)}`, () => book.formats!(area));
    return dateKind(formats?.[down][0] ?? "") === "day";
  }
}
