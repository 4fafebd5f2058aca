import type { VNode } from "preact";
import { numberText } from "../../../cells/text/complex-text";
import { complexAt } from "../../../core/types";
import type { Assessment } from "../../../diagnosis/rows/assess";
import { claimName, faultParts, scoreOf } from "../../../wording/claim-words";
import type { Facts } from "../../../diagnosis/equation/facts";
import { polynomialText } from "../../../wording/format";
import { remarksOf } from "../../../wording/remarks";
import { leadingClaim, headlineOfRow } from "../../../wording/row-words";
import { Cause } from "../audit/cause";
import { later } from "../later";
import { Notice } from "../parts";
import { Marked, Root } from "./numbers";

const Mathematics = later(() =>
  import(/* webpackChunkName: "views" */ "./mathematics").then((it) => it.Mathematics),
);
const CurvePlot = later(() =>
  import(/* webpackChunkName: "views" */ "../plots/curve-plot").then((it) => it.CurvePlot),
);

function Verdict({ assessment }: { assessment: Assessment }): VNode {
  const statement = headlineOfRow(assessment);
  const claim = leadingClaim(assessment);
  const [before, , after] = claim ? faultParts(assessment, claim) : [];
  return (
    <div class="verdict" role="status">
      <Notice
        {...statement}
        title={claim ? [before, <Marked claim={claim} />, after] : statement.title}
      />
    </div>
  );
}

function equationText({ line }: Assessment, { row }: Facts): string {
  if (!line.known) return `${polynomialText(row)} = 0`;
  const { a, b, c } = line.known.inverter.curve;
  return `${polynomialText(Float64Array.of(a, 0, b, 0, c, 0))} = ${numberText(line.y ?? 0)}`;
}

function Roots({ assessment, facts }: { assessment: Assessment; facts: Facts }): VNode {
  const { trueRoots } = facts;
  const { claims } = assessment;
  return (
    <>
      <p class="equation">{equationText(assessment, facts)}</p>
      <dl class="pairs">
        {[0, 2]
          .filter((at) => !Number.isNaN(trueRoots[at]))
          .map((at) => (
            <>
              <dt>X{at / 2 + 1}</dt>
              <dd class="number">
                <Root root={complexAt(trueRoots, at)} />
              </dd>
            </>
          ))}
        {claims.map((claim) => (
          <>
            <dt>{claimName(assessment, claim).replace(/^The /, "")}</dt>
            <dd class="claim">
              {claim.verdict === "right" ? <Root root={claim.value!} /> : <Marked claim={claim} />}{" "}
              <span class="quiet part">{scoreOf(claim)}</span>
            </dd>
          </>
        ))}
      </dl>
      {remarksOf(assessment).map((remark) => (
        <Notice {...remark} />
      ))}
      <Mathematics assessment={assessment} facts={facts} />
    </>
  );
}

/** One row: the verdict first, the mathematics beneath on demand. */
export function RowView({ assessment }: { assessment: Assessment }): VNode {
  const { facts, source, line, inversion } = assessment;
  return (
    <div class="stack tight row-view">
      <Verdict assessment={assessment} />
      {source.caveat && <Notice tone="caution" text={source.caveat} />}
      <Cause assessment={assessment} />
      {line.known && <CurvePlot known={line.known} y={line.y ?? 0} inversion={inversion!} />}
      {facts && <Roots assessment={assessment} facts={facts} />}
      {source.description && <p class="quiet reading">{source.description}</p>}
    </div>
  );
}
