import { type ComponentType, lazy, type ReactNode, Suspense, useEffect, useState } from "react";
import { JobStatus } from "../parts/job-status.js";
import { PipelineView } from "../pipeline/view.js";
import { Boundary } from "./boundary.js";
import type { ViewProps } from "./context.js";
import { useJob } from "./use-job.js";
import { addressWith, useAddress, useParam } from "./use-param.js";

const VIEWS: readonly { id: string; label: string; lead: string; View: ComponentType<ViewProps> }[] = [
  {
    id: "pipeline",
    label: "Pipeline",
    lead: "Chain codecs together, and see what each one does to your data.",
    View: PipelineView,
  },
  {
    id: "course",
    label: "Course",
    lead: "Information theory, one step at a time.",
    View: lazy(() => import("../course/view.js")),
  },
  {
    id: "steps",
    label: "Steps",
    lead: "Watch an algorithm work, one step at a time.",
    View: lazy(() => import("../steps/view.js")),
  },
  {
    id: "compare",
    label: "Compare",
    lead: "Set pipelines side by side, for size and for speed.",
    View: lazy(() => import("../compare/view.js")),
  },
  {
    id: "channel",
    label: "Channel",
    lead: "Send a message through noise, with and without a code.",
    View: lazy(() => import("../channel/view.js")),
  },
  {
    id: "limits",
    label: "Codes and limits",
    lead: "Build codes by hand, and find the limits that none can pass.",
    View: lazy(() => import("../limits/view.js")),
  },
];

export function App(): ReactNode {
  const [wanted] = useParam("view", VIEWS[0].id);
  const address = useAddress();
  const [file, setFile] = useState<File>();
  const catalog = useJob("describeRegistry", undefined);
  const view = VIEWS.find(({ id }) => id === wanted) ?? VIEWS[0];

  useEffect(() => {
    // A file dropped beside a drop zone would otherwise replace the page.
    const ignore = (event: DragEvent): void => {
      if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
    };
    const controller = new AbortController();
    for (const type of ["dragover", "drop"] as const)
      addEventListener(type, ignore, { signal: controller.signal });
    return () => controller.abort();
  }, []);

  return (
    <>
      <header className="masthead">
        <span className="brand">
          <img src="./icon.svg" alt="" width={26} height={26} />
          Bitloom
        </span>
        <nav aria-label="Views">
          {VIEWS.map(({ id, label }) => (
            <a key={id} href={addressWith({ view: id })} aria-current={id === view.id ? "page" : undefined}>
              {label}
            </a>
          ))}
        </nav>
      </header>
      <main>
        <h1>{view.lead}</h1>
        {view.id !== wanted && (
          <p className="message error" role="alert">
            This link names a view, “{wanted.slice(0, 60)}”, that does not exist.
          </p>
        )}
        <Boundary resetKey={address}>
          <Suspense fallback={<p className="hint">Loading…</p>}>
            {catalog.result ? (
              <view.View catalog={catalog.result} file={file} setFile={setFile} />
            ) : (
              <JobStatus job={catalog} />
            )}
          </Suspense>
        </Boundary>
      </main>
      <footer>
        Everything runs in your browser, and nothing is uploaded. The address holds the state, so a link
        reproduces it.
      </footer>
    </>
  );
}
