import catalog from "virtual:catalog";
import { type ComponentType, lazy, type ReactNode, Suspense, useEffect } from "react";
import { PipelineView } from "../pipeline/view.js";
import { Boundary } from "./boundary.js";
import type { ViewProps } from "./context.js";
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
    id: "messages",
    label: "Messages",
    lead: "Train a dictionary for messages that are too small for gzip.",
    View: lazy(() => import("../messages/view.js")),
  },
  {
    id: "restore",
    label: "Restore",
    lead: "Open a compressed file, and repair it if it is protected.",
    View: lazy(() => import("../restore/view.js")),
  },
  {
    id: "channel",
    label: "Channel",
    lead: "Send a message through noise, with and without a code.",
    View: lazy(() => import("../channel/view.js")),
  },
  {
    id: "limits",
    label: "Limits",
    lead: "Build codes by hand, and find the limits that none can pass.",
    View: lazy(() => import("../limits/view.js")),
  },
];

export function App(): ReactNode {
  const [wanted] = useParam("view", VIEWS[0].id);
  const address = useAddress();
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
          <span>Bitloom</span>
        </span>
        <nav aria-label="Views">
          {VIEWS.map(({ id, label }) => (
            <a key={id} href={addressWith({ view: id })} aria-current={id === view.id ? "page" : undefined}>
              {label}
            </a>
          ))}
          <a href="./manual/index.html">Manual</a>
        </nav>
      </header>
      <main data-view={view.id}>
        <h1>{view.lead}</h1>
        {view.id !== wanted && (
          <p className="message error" role="alert">
            This link names a view, “{wanted.slice(0, 60)}”, that does not exist.
          </p>
        )}
        <Boundary resetKey={address}>
          <Suspense fallback={<p className="hint">Loading…</p>}>
            <view.View catalog={catalog} />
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
