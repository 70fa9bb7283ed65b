import { type ReactNode, Suspense, useCallback } from "react";
import { numberWithin } from "../format.js";
import { Card } from "../parts/card.js";
import { JobStatus } from "../parts/job-status.js";
import { Snippet } from "../pipeline/actions.js";
import { useJob } from "../shell/use-job.js";
import { setParams, useAddress, useParam } from "../shell/use-param.js";
import { Player } from "../steps/player.js";
import { manualLink, OWN } from "./address.js";
import { Drawing } from "./drawing.js";
import { EndingCard } from "./ending.js";
import type { LessonText, Run } from "./lesson.js";
import { LessonField } from "./lesson-fields.js";
import { Prose } from "./prose.js";
import { Tapes } from "./tape-rows.js";
import { readValues } from "./values.js";

const STEP = `${OWN}@`;
/** The last step has a name, so that it stays the last when the input changes. */
const LAST = "end";

function setField(name: string, value: string): void {
  setParams({ [OWN + name]: value, ...(name === "direction" && { [STEP]: undefined }) });
}

function Stepper({ run: { steps, drawing, tapes } }: { readonly run: Run }): ReactNode {
  const [wanted] = useParam(STEP, "0");
  const last = steps.length - 1;
  const step = wanted === LAST ? last : Math.floor(numberWithin(wanted, 0, last, 0));
  const seek = useCallback(
    (next: number) => setParams({ [STEP]: next === last ? LAST : String(next) }),
    [last],
  );
  return (
    <>
      {last > 0 && <Player at={step} last={last} onSeek={seek} />}
      <div className="narration">
        <p aria-live="polite">
          <Prose text={steps[step]} />
        </p>
        <p className="longest">
          <Prose
            text={steps.reduce((longest, sentence) =>
              sentence.length > longest.length ? sentence : longest,
            )}
          />
        </p>
      </div>
      <Suspense fallback={<p className="hint">Loading…</p>}>
        <Drawing picture={drawing} step={step} setField={setField} />
      </Suspense>
      {tapes && <Tapes tapes={tapes} step={step} />}
    </>
  );
}

function Lesson({ id, text }: { readonly id: string; readonly text: LessonText }): ReactNode {
  const own = [...new URLSearchParams(useAddress())]
    .filter(([key]) => key.startsWith(OWN))
    .map(([key, value]) => [key.slice(OWN.length), value]);
  const values = readValues(text.fields, String(new URLSearchParams(own)));
  const job = useJob("runLesson", { id, query: String(new URLSearchParams(values)) });
  return (
    <div className="lesson">
      <div className="intro">
        {text.intro.map((paragraph) => (
          <p key={paragraph}>
            <Prose text={paragraph} />
          </p>
        ))}
      </div>
      <section className="card stage" aria-label="Step by step" aria-busy={job.status === "running"}>
        <div className="inputs">
          {Object.entries(text.fields).map(([name, field]) => (
            <LessonField
              key={name}
              field={field}
              value={values[name]}
              onChange={(value) => setField(name, value)}
            />
          ))}
        </div>
        <JobStatus job={job} />
        {job.result && (
          <div className={job.stale ? "steps stale" : "steps"}>
            <Stepper run={job.result} />
          </div>
        )}
      </section>
      {job.result && <EndingCard ending={job.result.ending} />}
      <Card title="The same in a program">
        <Snippet label="the code" code={text.code} />
        <p className="hint">
          Read more in <a href={manualLink(text.manual)}>the manual</a>. The algorithm is in{" "}
          <a href={`./manual/source/${text.source}.html`}>
            <code>{text.source}</code>
          </a>
          .
        </p>
      </Card>
    </div>
  );
}

export function LessonPage({ id }: { readonly id: string }): ReactNode {
  const job = useJob("describeLesson", { id });
  return job.result ? <Lesson id={id} text={job.result} /> : <JobStatus job={job} />;
}
