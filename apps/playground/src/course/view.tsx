import { type ReactNode, useEffect, useRef } from "react";
import { ErrorMessage } from "../parts/job-status.js";
import { useParam } from "../shell/use-param.js";
import { linkTo } from "./address.js";
import { Contents } from "./contents.js";
import { Exercises } from "./exercises.js";
import { LessonPage } from "./lesson-page.js";
import { PAGES, PARTS, type Page } from "./parts.js";
import "./course.css";
import "./drawings/source-coding.css";

function Neighbour({ page, rel }: { readonly page?: Page; readonly rel: "prev" | "next" }): ReactNode {
  return (
    <a href={linkTo(page?.id)} rel={rel}>
      <small>{rel === "prev" ? "‹ Previous" : "Next ›"}</small>
      {page?.title ?? "Contents"}
    </a>
  );
}

export default function CourseView(): ReactNode {
  const [id] = useParam("lesson", "");
  const index = PAGES.findIndex((page) => page.id === id);
  const top = useRef<HTMLDivElement>(null);
  const shown = useRef(id);

  // Following a link does what loading a page would: the eye and the keyboard start from the top.
  useEffect(() => {
    if (shown.current === id) return;
    shown.current = id;
    scrollTo(0, 0);
    top.current?.focus({ preventScroll: true });
  }, [id]);

  const page = PAGES[index];
  // A bookmark or a tab then says which lesson it is.
  useEffect(() => {
    const { title } = document;
    if (page) document.title = `${page.title} · ${title}`;
    return () => {
      document.title = title;
    };
  }, [page]);

  return (
    <div className="course" ref={top} tabIndex={-1}>
      {page ? (
        <>
          <header>
            <p className="hint">
              <a href={linkTo(undefined)}>Contents</a> › Part {PARTS.indexOf(page.part) + 1}:{" "}
              {page.part.title}
            </p>
            <h2>
              {page.number && <span>{page.number}</span>} {page.title}
            </h2>
            {page.summary && <p>{page.summary}</p>}
          </header>
          {page.number ? <LessonPage key={id} id={id} /> : <Exercises key={id} part={page.part.id} />}
          <nav className="neighbours" aria-label="Lessons">
            <Neighbour page={PAGES[index - 1]} rel="prev" />
            <Neighbour page={PAGES[index + 1]} rel="next" />
          </nav>
        </>
      ) : (
        <>
          {id && (
            <ErrorMessage>This link names a lesson, “{id.slice(0, 60)}”, that does not exist.</ErrorMessage>
          )}
          <Contents />
        </>
      )}
    </div>
  );
}
