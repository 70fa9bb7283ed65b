import type { Entry } from "../../course/lesson.js";

export default [
  { id: "kraft", title: "Kraft's inequality", summary: "Which lengths the words of a code can have." },
] satisfies Entry[];
