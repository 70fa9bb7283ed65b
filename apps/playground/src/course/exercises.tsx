import { type ReactNode, useState } from "react";
import { numberWithin } from "../format.js";
import { Card, Figures } from "../parts/card.js";
import { Choice, TextField } from "../parts/fields.js";
import { JobStatus } from "../parts/job-status.js";
import { useJob } from "../shell/use-job.js";
import { useParam } from "../shell/use-param.js";
import type { Place, Posed } from "../worker/course.js";
import { linkTo, OWN } from "./address.js";
import { Prose } from "./prose.js";

const MAX_SEED = 2 ** 32 - 1;

function Verdict({ working, ...asked }: Place & { answer: string; working: string }): ReactNode {
  const job = useJob("checkAnswer", asked);
  if (job.status !== "done") return <JobStatus job={job} />;
  const remark = typeof job.result === "string" ? job.result : "Try again.";
  return (
    <p className={job.result === true ? "verdict good" : "verdict warning"}>
      <Prose text={job.result === true ? `Right. ${working}` : `Not yet. ${remark}`} />
    </p>
  );
}

function Exercise({ posed }: { readonly posed: Posed }): ReactNode {
  const { place, title, lesson, question, given = [], choices, answer, working } = posed;
  const [draft, setDraft] = useState("");
  const [sent, setSent] = useState("");
  return (
    <Card title={`${place.index + 1}. ${title}`} tools={<a href={linkTo(lesson)}>Its lesson</a>}>
      <p>
        <Prose text={question} />
      </p>
      {given.length > 0 && (
        <div className="given">
          <Figures items={given} />
        </div>
      )}
      <form
        className="row"
        onSubmit={(event) => {
          event.preventDefault();
          setSent(draft.trim());
        }}
      >
        {choices ? (
          <Choice
            label="Your answer"
            value={draft}
            onChange={setDraft}
            options={choices.map((choice) => [choice, choice])}
          />
        ) : (
          <TextField label="Your answer" value={draft} onChange={setDraft} />
        )}
        <button type="submit" className="primary">
          Check
        </button>
      </form>
      <div role="status">
        {sent !== "" && sent === draft.trim() && <Verdict {...place} answer={sent} working={working} />}
      </div>
      <details>
        <summary>Show the answer</summary>
        <p>
          <code>{answer}</code>. <Prose text={working} />
        </p>
      </details>
    </Card>
  );
}

/** A part's problems. The seed is in the address, so a link gives a whole class the same ones. */
export function Exercises({ part }: { readonly part: string }): ReactNode {
  const [seedText, setSeed] = useParam(`${OWN}seed`, "1");
  const seed = Math.floor(numberWithin(seedText, 0, MAX_SEED, 1));
  const job = useJob("poseExercises", { part, seed });
  return (
    <>
      <div className="row">
        <TextField label="Seed" value={seedText} onChange={setSeed} />
        <button type="button" onClick={() => setSeed(String((seed + 1) % MAX_SEED))}>
          New problems
        </button>
        <p className="hint">The same seed gives everyone the same problems. These are from seed {seed}.</p>
      </div>
      <JobStatus job={job} />
      <div className="exercises" aria-busy={job.status === "running"}>
        {job.result?.map((posed) => (
          <Exercise key={`${posed.place.seed} ${posed.place.index}`} posed={posed} />
        ))}
      </div>
    </>
  );
}
