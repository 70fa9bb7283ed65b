import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

const readmes = ["packages", "apps", "examples"].flatMap((group) =>
  readdirSync(join(root, group)).map((name) => `${group}/${name}/README.md`),
);
const pages = readdirSync(join(root, "docs"), { recursive: true }).filter((name) => name.endsWith(".md"));

/** Each page of the manual, with its blocks of code. */
export const MANUAL = ["README.md", ...pages.map((name) => `docs/${name}`), ...readmes]
  .filter((path) => existsSync(join(root, path)))
  .map((path) => {
    const text = readFileSync(join(root, path), "utf8");
    const blocks = [...text.matchAll(/^```(\w*)(?: (\S+))?\n([\s\S]*?)^```/gm)].map(
      ([, language, name, code]) => ({ language, name, code }),
    );
    return { path, text, blocks };
  });

/** Commands that install or build, or run the tests themselves. The slow tier runs them, in a fresh clone. */
export const needsCheckout = ({ language, code }) => language === "sh" && /^npm /m.test(code);
