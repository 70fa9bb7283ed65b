import { type RefObject, useLayoutEffect, useRef, useState } from "react";

/** The width of a drawing that has not been measured, as in a test without a browser. */
const USUAL_WIDTH = 720;

/** The width in pixels of the element that gets the ref. A drawing made to it keeps its text legible on a phone. */
export function useWidth(): [RefObject<HTMLDivElement | null>, number] {
  const holder = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(USUAL_WIDTH);
  useLayoutEffect(() => {
    const element = holder.current as HTMLElement;
    const measure = (): void => setWidth(element.clientWidth || USUAL_WIDTH);
    const observer = new ResizeObserver(measure);
    measure();
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return [holder, width];
}
