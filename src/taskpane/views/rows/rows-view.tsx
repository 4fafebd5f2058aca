import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { count, grouped } from "../../../cells/phrases";
import type { Insertion } from "../../actions/insert/room";
import type { Controller, State } from "../../controller";
import { later } from "../later";
import { HelpLink, Notice, Progress } from "../parts";
import { Guide } from "./guide";
import { SurveyView } from "./survey-view";
import type { Texts } from "./typed-row";

const InsertView = later(() =>
  import(/* webpackChunkName: "views" */ "./insert-view").then((it) => it.InsertView),
);
const ChooseView = later(() =>
  import(/* webpackChunkName: "views" */ "./choose-view").then((it) => it.ChooseView),
);

/** A form that stands in for the rows, and the cells that it is about. */
interface Form {
  kind: "insert" | "choose";
  subject: string;
}

export function RowsView({ controller, state }: { controller: Controller; state: State }): VNode {
  // Kept here, so that a look at the sheet does not empty the boxes.
  const [texts, setTexts] = useState<Texts>({ a: "", b: "", c: "" });
  const [form, setForm] = useState<Form | null>(null);
  const [inserted, setInserted] = useState<Insertion>();
  const survey = state.kind === "ready" ? state.survey : null;
  const refresh = (): void => void controller.refresh();

  // A verdict must not be out of view because the last one was scrolled past.
  const scroller = useRef<HTMLDivElement>(null);
  const subject =
    state.kind === "ready" && [survey!.source.description, state.isOpen && state.index].join();
  useLayoutEffect(() => scroller.current?.scrollTo(0, 0), [subject]);

  // A form ends when the cells that it is about are no longer those shown.
  const subjects = {
    insert: JSON.stringify(survey?.source.columns?.areas),
    choose: JSON.stringify(survey?.source.inputs ?? controller.selected),
  };
  const open = (kind: Form["kind"]) => () => setForm({ kind, subject: subjects[kind] });
  const shown = form && form.subject === subjects[form.kind] ? form.kind : null;
  useLayoutEffect(() => {
    if (!shown) setForm(null);
  }, [shown]);

  if (shown === "choose") {
    return (
      <ChooseView controller={controller} source={survey?.source} onClose={() => setForm(null)} />
    );
  }
  if (shown === "insert") {
    const close = (insertion?: Insertion): void => {
      setForm(null);
      setInserted(insertion);
    };
    return (
      <div class="scroller">
        <InsertView
          controller={controller}
          source={survey!.source}
          isAllReal={survey!.isAllReal}
          onClose={close}
        />
      </div>
    );
  }
  return (
    <div class="frame">
      <div
        class={`scroller stack tight${state.isStale ? " stale" : ""}`}
        ref={scroller}
        aria-busy={state.isStale}
        tabIndex={-1}
      >
        {state.kind === "starting" && <p class="quiet">Reading the selection…</p>}
        {state.kind === "unusable" && (
          <Guide
            controller={controller}
            reason={state.reason}
            onChoose={open("choose")}
            texts={texts}
            onTexts={setTexts}
          />
        )}
        {state.kind === "failed" && (
          <Notice tone="bad" text={state.message}>
            <fluent-button onClick={refresh}>Try again</fluent-button>
          </Notice>
        )}
        {state.kind === "reading" && (
          <Progress
            text={`Reading ${grouped(state.survey.length)} of ${count(state.survey.source.height, "row")}…`}
            done={state.survey.length}
            total={state.survey.source.height}
            onCancel={() => controller.cancel()}
          />
        )}
        {state.kind === "ready" && (
          <SurveyView
            key={state.survey.source.description}
            state={state}
            controller={controller}
            onChoose={open("choose")}
          />
        )}
      </div>
      <div role="status">
        {inserted && (
          <p class={`bar toast${inserted.isDone ? "" : " refused"}`}>
            <span>{inserted.message}</span>
            <fluent-button onClick={() => setInserted(undefined)}>OK</fluent-button>
          </p>
        )}
      </div>
      <div class="bar footer">
        <fluent-button
          disabled={!survey?.source.columns}
          onClick={survey?.source.columns && open("insert")}
        >
          Insert formulas
        </fluent-button>
        <fluent-button onClick={refresh}>Refresh</fluent-button>
        <HelpLink topic="the-pane">Help</HelpLink>
      </div>
    </div>
  );
}
