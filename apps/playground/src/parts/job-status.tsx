import type { ReactNode } from "react";
import type { Job } from "../shell/use-job.js";

/** What went wrong, shown where its result would have been. */
export function ErrorMessage({ children }: { readonly children: ReactNode }): ReactNode {
  return (
    <p className="message error" role="alert">
      {children}
    </p>
  );
}

/** A job's progress with a way to cancel it, or why it stopped. Quick jobs show nothing: the bar fades in late. */
export function JobStatus({ job }: { readonly job: Job<unknown> }): ReactNode {
  if (job.status === "failed") return <ErrorMessage>{job.error}</ErrorMessage>;
  if (job.status === "cancelled") {
    return (
      <p className="message" role="status">
        Cancelled.{" "}
        <button type="button" onClick={job.restart}>
          Run again
        </button>
      </p>
    );
  }
  if (job.status === "done") return null;
  return (
    <div className="working">
      <span>{job.label ?? "Working"}…</span>
      <progress value={job.done} aria-label="Progress" />
      <button type="button" onClick={job.cancel}>
        Cancel
      </button>
    </div>
  );
}
