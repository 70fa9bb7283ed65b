import { type ComponentType, lazy, type ReactNode } from "react";
import type { DrawingProps, Picture } from "./lesson.js";

type Module = { default: ComponentType<DrawingProps<unknown>> };

/** Each file's name is a kind, and its default export draws it. */
const DRAWINGS = new Map(
  Object.entries(import.meta.glob<Module>("./drawings/**/*.tsx")).map(([path, load]) => [
    path.slice(path.lastIndexOf("/") + 1, -".tsx".length),
    lazy(load),
  ]),
);

export function Drawing({
  picture,
  ...rest
}: { picture: Picture } & Omit<DrawingProps<unknown>, "data">): ReactNode {
  const Draw = DRAWINGS.get(picture.kind);
  if (!Draw) throw new Error(`there is no drawing of the kind ${picture.kind}.`);
  return (
    <div className="picture-of" data-kind={picture.kind}>
      <Draw data={picture.data} {...rest} />
    </div>
  );
}
