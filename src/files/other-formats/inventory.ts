/** What a walk through the records of an .xls or .xlsb finds, before SheetJS reads their cells. */
import { checkLimit } from "../limits";
import { Directory } from "./references";
import { StandIns } from "./stand-ins";

export interface ListedSheet {
  isHidden: boolean;
  /** A chart or a macro may have a sheet to itself. */
  hasCells: boolean;
  /** The first and last of some columns, and their width in 256ths of a digit. */
  widths: [number, number, number][];
}

/** Bytes of memory, as measured: for a cell, and for each byte of a formula's tokens. */
const [PER_CELL, PER_TOKEN_BYTE] = [200, 36];

export class Inventory {
  readonly directory = new Directory();
  readonly standIns: StandIns;
  /** In the order of their tabs. */
  readonly sheets: ListedSheet[] = [];
  readonly leftOut = new Set(["fonts, colours and borders"]);
  /** Whether the writer asks for formulas to be calculated on opening. */
  isStale = false;
  private memory = 0;
  private readonly shared = new Map<number, number>();

  constructor(isXlsb: boolean) {
    this.standIns = new StandIns(this.directory, isXlsb);
  }

  private use(bytes: number): void {
    checkLimit("memory", (this.memory += bytes));
  }

  countCells(cells: number): void {
    this.use(cells * PER_CELL);
  }

  /** @param sharedFrom For a copy of a shared formula, the row in which that is stored. */
  countFormula(tokenBytes: number, sharedFrom?: number): void {
    this.use((this.shared.get(sharedFrom ?? -1) ?? tokenBytes) * PER_TOKEN_BYTE);
  }

  /** A shared formula is stored once, but written out for each cell. The longest in a row counts. */
  noteShared(tokenBytes: number, row: number): void {
    this.shared.set(row, Math.max(tokenBytes, this.shared.get(row) ?? 0));
  }
}
