/** What the person has said about blocks of cells: which columns are a, b and c, pairs, or roots. */
import { findSource } from "../diagnosis/rows/find-source";
import { type Area, boundsOf, meets } from "../sheet/area";
import { type FindOptions, inputAreas, type Source } from "../sheet/source";
import type { Book } from "../sheet/workbook";

export type Answer = Pick<FindOptions, "columns" | "roots" | "pairs">;

interface Given {
  answer: Answer;
  /** The selection that it was given for, and then all the cells that were read by it. */
  selected: Area[];
  area: Area;
  /** The headings of the columns that it names. If they change, the columns have moved. */
  headings?: string;
}

function areasOf(source: Source): Area[] {
  const { beside = [], margins = [] } = source.surroundings ?? {};
  return [...inputAreas(source), ...beside.map(({ area }) => area), ...margins];
}

function headingsOf({ surroundings }: Source): string {
  const roots = surroundings?.beside.filter(({ isChosen }) => isChosen) ?? [];
  return JSON.stringify([surroundings?.headings, roots.map(({ heading }) => heading)]);
}

/** Three columns, or several areas, say themselves which are a, b and c. */
const namesColumns = (selected: Area[]): boolean =>
  selected.length > 1 || selected[0].columns === 3;

export class Answers {
  private given: Given[] = [];

  /** The answer that holds for a selection. */
  at(selected: Area[]): Answer {
    const given = this.givenAt(selected);
    if (!given) return {};
    const isOverruled = namesColumns(selected) && selected !== given.selected;
    return isOverruled ? { ...given.answer, columns: undefined } : given.answer;
  }

  give(selected: Area[], answer: Answer): void {
    const earlier = this.givenAt(selected);
    const area = boundsOf(earlier ? [earlier.area, ...selected] : selected);
    this.given = [{ answer, selected, area }, ...this.given.filter((it) => it !== earlier)];
  }

  /** The selection's equations, read by what was said of them. */
  async find(book: Book, selected: Area[]): Promise<Source> {
    const [given, answer] = [this.givenAt(selected), this.at(selected)];
    const source = await findSource(book, selected, answer);
    if (given?.answer !== answer || !source.surroundings) return source;
    if ((given.headings ??= headingsOf(source)) !== headingsOf(source)) {
      this.given = this.given.filter((it) => it !== given);
      return findSource(book, selected);
    }
    // With the row of headings.
    const block = boundsOf(areasOf(source));
    given.area = boundsOf([given.area, block, { ...block, row: block.row - 1 }]);
    return source;
  }

  private givenAt([first]: Area[]): Given | undefined {
    return this.given.find(({ area }) => meets(area, first));
  }
}
