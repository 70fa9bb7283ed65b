import type { Entry } from "../../course/lesson.js";

export default [] satisfies Entry[];
