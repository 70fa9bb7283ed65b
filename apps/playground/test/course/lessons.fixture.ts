import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { Tapes } from "../../src/course/tape-rows.js";
import { runLesson } from "../../src/worker/course.js";

const DRAWINGS = import.meta.glob("../../src/course/drawings/**/*.tsx");

/** Runs a lesson as the worker does. `at(step)` is the markup of its drawing, by default at the last step. */
export async function study(id, values = {}) {
  const run = structuredClone(await runLesson({ id, query: String(new URLSearchParams(values)) }));
  const path = Object.keys(DRAWINGS).find((name) => name.endsWith(`/${run.drawing.kind}.tsx`));
  const { default: Draw } = await DRAWINGS[path]();
  const at = (step = run.steps.length - 1) =>
    renderToStaticMarkup(createElement(Draw, { data: run.drawing.data, step, setField() {} }));
  const tapesAt = (step = run.steps.length - 1) =>
    renderToStaticMarkup(createElement(Tapes, { tapes: run.tapes ?? [], step }));
  return { ...run, tapesAt, data: run.drawing.data, at, bars: run.ending.bars.map(({ value }) => value) };
}

const ENTITIES = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&quot;": '"', "&#x27;": "'" };

/** The elements of some markup that match "tag", ".class" or "tag.class.class", each with its attributes. */
export function select(markup, selector) {
  const [tag, ...classes] = selector.split(".");
  const [open, found] = [[], []];
  for (const { 0: whole, 1: closes, 2: name, 3: rest, index } of markup.matchAll(/<(\/?)(\w+)([^>]*)>/g)) {
    if (!closes) {
      const pairs = [...rest.matchAll(/([\w-]+)="([^"]*)"/g)].map(([, key, value]) => [key, value]);
      const element = { ...Object.fromEntries(pairs), start: index + whole.length };
      const own = element.class?.split(" ") ?? [];
      if ((!tag || tag === name) && classes.every((wanted) => own.includes(wanted))) found.push(element);
      if (!rest.endsWith("/")) open.push(element);
      continue;
    }
    const element = open.pop();
    element.inner = markup.slice(element.start, index);
    element.text = element.inner.replace(/<[^>]*>/g, "").replace(/&[#\w]+;/g, (entity) => ENTITIES[entity]);
  }
  return found;
}

export const texts = (markup, selector) => select(markup, selector).map(({ text }) => text);

/** The leaves of a drawn code tree. Each one's `path` is found by following the lines back from it, as a reader would. */
export function readTree(markup) {
  const edges = select(markup, ".branch").map(({ inner, text }) => {
    const [x, y, toY, toX] = select(inner, "path")[0].d.match(/[\d.]+/g);
    return { from: `${x} ${y}`, to: `${toX} ${toY}`, digit: text };
  });
  const pathTo = (place) => {
    const edge = edges.find(({ to }) => to === place);
    return edge ? pathTo(edge.from) + edge.digit : "";
  };
  return select(markup, ".tip").map(({ inner, transform }) => {
    const [name, weight, word] = texts(inner, "text");
    return { name, weight: Number(weight), word, path: pathTo(transform.slice("translate(".length, -1)) };
  });
}
