/** Asks which columns are a, b and c, and which hold roots to check. */
import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { listOf } from "../../../cells/phrases";
import { range } from "../../../sheet/collections";
import {
  type ColumnChoice,
  columnChoices,
  rowChoices,
} from "../../../sheet/selection/column-choices";
import { columnsCovered, inputAreas, rootAreas, type Source } from "../../../sheet/source";
import type { Controller } from "../../controller";
import { isTicked, Notice, useAction, valueOf } from "../parts";

interface Props {
  controller: Controller;
  /** How the selection is read now, if it can be. */
  source?: Source;
  onClose: () => void;
}

function Form({
  controller,
  source,
  choices,
  onClose,
}: Props & { choices: ColumnChoice[] }): VNode {
  const { answer } = controller;
  const areas = source ? inputAreas(source) : [];
  const now = areas.map(({ column }) => column);
  const werePairs = areas.some(({ columns }) => columns === 2);
  const isAskedForColumns = !source || (!source.isAcross && areas.length === 3);
  const [columns, setColumns] = useState<number[]>(source ? now : [NaN, NaN, NaN]);
  const [pairs, setPairs] = useState(werePairs);
  const [roots, setRoots] = useState(answer.roots ?? []);

  const coefficients = isAskedForColumns
    ? columns.flatMap((at) => range(at, pairs ? 2 : 1))
    : columnsCovered(source, areas);
  const own = source ? columnsCovered(source, rootAreas(source)) : [];
  const others = choices.filter(({ at }) => !coefficients.includes(at));
  const known = others.filter(
    ({ at }) => own.includes(at) && !answer.roots?.includes(at) && !source!.assumption,
  );
  const open = others.filter((it) => !known.includes(it));
  const mayBePairs = columns.every(
    (at) => !columns.includes(at + 1) && choices.some((it) => it.at === at + 1),
  );
  const isRepeated =
    new Set(columns.filter(Number.isFinite)).size < columns.filter(Number.isFinite).length;
  const isReady = columns.every(Number.isFinite) && !(isAskedForColumns && isRepeated);

  const use = (): void => {
    if (!isReady) return;
    const isAsStated = !source?.assumption && columns.join() === now.join() && pairs === werePairs;
    const named =
      isAskedForColumns && !isAsStated ? { columns, pairs: pairs && mayBePairs } : answer;
    void controller.give({ ...named, roots: roots.filter((at) => !coefficients.includes(at)) });
    onClose();
  };

  const tick = (at: number, isRoot: boolean): void =>
    setRoots((before) => [...before.filter((it) => it !== at), ...(isRoot ? [at] : [])]);

  return (
    <>
      <div class="scroller stack tight">
        {isAskedForColumns && (
          <fieldset class="coefficients">
            <legend>Which columns are a, b and c?</legend>
            {[..."abc"].map((name, i) => (
              <label>
                {name}
                <select
                  value={String(columns[i])}
                  onChange={(event) => {
                    const at = Number(valueOf(event));
                    setColumns((before) => before.map((it, k) => (k === i ? at : it)));
                  }}
                >
                  <option value="NaN" disabled>
                    Choose a column
                  </option>
                  {choices
                    .filter(({ at, hasNumbers }) => hasNumbers || now.includes(at))
                    .map((it) => (
                      <option value={String(it.at)}>{it.name}</option>
                    ))}
                </select>
              </label>
            ))}
            {mayBePairs && (
              <fluent-checkbox checked={pairs} onChange={(event) => setPairs(isTicked(event))}>
                Imaginary parts follow each
              </fluent-checkbox>
            )}
            <div role="status">
              {isRepeated && <Notice tone="caution" text="Choose three different columns." />}
            </div>
          </fieldset>
        )}
        {isReady && (
          <fieldset class="roots">
            <legend>Which {source?.isAcross ? "rows" : "columns"} hold roots to check?</legend>
            {open.map(({ at, name }) => (
              <fluent-checkbox
                key={at}
                checked={roots.includes(at)}
                onChange={(event) => tick(at, isTicked(event))}
              >
                {name}
              </fluent-checkbox>
            ))}
            {known.length > 0 && (
              <p class="quiet">Checked already: {listOf(known.map(({ name }) => name))}.</p>
            )}
            {others.length === 0 && <p class="quiet">There are no others.</p>}
          </fieldset>
        )}
      </div>
      <div class="bar footer">
        <fluent-button appearance="accent" disabled={!isReady} onClick={use}>
          Use these
        </fluent-button>
        <fluent-button onClick={onClose}>Cancel</fluent-button>
      </div>
    </>
  );
}

export function ChooseView(props: Props): VNode {
  const { controller, source, onClose } = props;
  const { outcome, failure, run } = useAction<ColumnChoice[]>();
  useEffect(() => {
    run(async () =>
      source?.isAcross
        ? rowChoices(source)
        : columnChoices(controller.workbook, controller.selected),
    );
  }, []);
  // The control that opened this is gone.
  const frame = useRef<HTMLDivElement>(null);
  useEffect(
    () => frame.current?.querySelector<HTMLElement>("select, fluent-checkbox")?.focus(),
    [outcome],
  );
  return (
    <div class="frame choose" ref={frame} onKeyDown={({ key }) => key === "Escape" && onClose()}>
      {outcome && <Form {...props} choices={outcome} />}
      {failure !== undefined && (
        <div class="scroller">
          <Notice tone="bad" text={failure || "There are no columns here."}>
            <fluent-button onClick={onClose}>Back</fluent-button>
          </Notice>
        </div>
      )}
    </div>
  );
}
