import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { UNIT_ROUNDOFF } from "../../core/arithmetic/float";
import { type Method, METHODS } from "../../core/types";
import {
  type Figures,
  measure,
  ownSet,
  paperSets,
  type RowSet,
} from "../../diagnosis/equation/experiments";
import { conclusionOf } from "../../wording/experiment-words";
import { count } from "../../cells/phrases";
import { roughly } from "../../wording/format";
import type { Survey } from "../../diagnosis/rows/survey";
import { Notice, valueOf } from "./parts";
import { ErrorPlot, ErrorPlotLegend } from "./plots/error-plot";

function Experiment({ set, figures }: { set: RowSet; figures: Figures }): VNode {
  const { errors, medianB, worstB, worstC, worstMixed } = figures;
  const columns = {
    "Sum: median": medianB,
    "Sum: worst": worstB,
    "Product: worst": worstC,
    "Mixed: worst": worstMixed,
  };
  const missing = set.rows.length - errors.length;
  return (
    <section class="experiment">
      <h3>
        {set.name} <span class="quiet">{count(set.rows.length, "row")}</span>
      </h3>
      {errors.length > 0 && (
        <>
          <ErrorPlot errors={errors} name={set.name} />
          <dl class="figures">
            {Object.entries(columns).map(([name, error]) => (
              <div>
                <dt>{name}</dt>
                <dd>{roughly(error / UNIT_ROUNDOFF)} u</dd>
              </div>
            ))}
          </dl>
        </>
      )}
      {missing > 0 && <p class="quiet">Left out, as #NUM!: {count(missing, "row")}.</p>}
    </section>
  );
}

export function ExperimentsView({ survey }: { survey: Survey | null }): VNode {
  const [method, setMethod] = useState<Method>(METHODS[0]);
  const sets = useMemo(paperSets, []);
  const own = useMemo(() => survey && ownSet(survey), [survey]);
  const figures = useMemo(() => sets.map((set) => measure(set, method)), [method]);
  const ownFigures = useMemo(() => own && measure(own, method), [own, method]);
  return (
    <div class="stack">
      <h2>How well do roots give back b and c?</h2>
      <p>
        These repeat the experiments of the paper that QuadRoot rests on: Mastronardi and Van
        Dooren,{" "}
        <cite>Revisiting the stability of computing the roots of a quadratic polynomial</cite>. Each
        mark is one equation's error in b (from the roots' sum) or in c (from their product). Lower
        is better, and u, about 10⁻¹⁶, is one rounding.
      </p>
      <label class="actions">
        Method
        <select value={method} onChange={(event) => setMethod(valueOf(event) as Method)}>
          {METHODS.map((name) => (
            <option value={name}>{name}</option>
          ))}
        </select>
      </label>
      <ErrorPlotLegend />
      {sets.map((set, i) => (
        <Experiment set={set} figures={figures[i]} />
      ))}
      {own?.rows.length ? (
        <Experiment set={own} figures={ownFigures!} />
      ) : (
        <p class="quiet">Select coefficients in the sheet to see your own rows as a fourth set.</p>
      )}
      <Notice
        tone="neutral"
        title="What the three sets show."
        text={conclusionOf(method, figures)}
      />
    </div>
  );
}
