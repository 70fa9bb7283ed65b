import type { Exercise } from "../../course/lesson.js";

export default [] satisfies Exercise[];
