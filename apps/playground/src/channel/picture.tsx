import { type ReactNode, useEffect, useRef } from "react";

/** A picture is this many pixels on a side, with a byte each for red, green and blue. */
const SIDE = 96;

function pixelsOf(draw: (context: OffscreenCanvasRenderingContext2D) => void): Uint8Array {
  const context = new OffscreenCanvas(SIDE, SIDE).getContext("2d") as OffscreenCanvasRenderingContext2D;
  draw(context);
  return Uint8Array.from(context.getImageData(0, 0, SIDE, SIDE).data.filter((_, index) => index % 4 !== 3));
}

/** A ringed planet against a dark sky, on which every wrong bit shows. It is computed, so it is the same everywhere. */
export function samplePicture(): Uint8Array {
  const colourAt = (x: number, y: number): number[] => {
    const [along, across] = [0.94 * x - 0.34 * y, 0.34 * x + 0.94 * y];
    const ring = Math.hypot(along / 0.92, across / 0.26);
    const radius = Math.hypot(x, y) / 0.48;
    if (ring > 0.68 && ring < 1 && Math.abs(ring - 0.87) > 0.025 && (across > 0 || radius > 1))
      return [235, 214, 170].map((value) => value * (0.55 + 0.4 * ring));
    if (radius >= 1) return [14 + 8 * y, 16 + 8 * y, 52 + 22 * y];
    const light = Math.max(0.2, 0.7 * Math.sqrt(1 - radius * radius) - 0.8 * x - 0.5 * y + 0.2);
    return [245, 170 + 28 * Math.sin(22 * across), 80].map((value) => Math.min(255, value * light));
  };
  return Uint8Array.from(
    Array.from({ length: SIDE * SIDE }, (_, index) =>
      colourAt((2 * (index % SIDE)) / SIDE - 1, (2 * Math.floor(index / SIDE)) / SIDE - 1),
    ).flat(),
  );
}

/** The middle square of a user's picture, made small. */
export async function loadPicture(file: File): Promise<Uint8Array> {
  const image = await createImageBitmap(file);
  const side = Math.min(image.width, image.height);
  return pixelsOf((context) =>
    context.drawImage(
      image,
      (image.width - side) / 2,
      (image.height - side) / 2,
      side,
      side,
      0,
      0,
      SIDE,
      SIDE,
    ),
  );
}

export function Picture({ bytes, label }: { readonly bytes: Uint8Array; readonly label: string }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const rgba = Uint8ClampedArray.from({ length: 4 * SIDE * SIDE }, (_, index) =>
      index % 4 === 3 ? 255 : bytes[index - (index >> 2)],
    );
    canvas.current?.getContext("2d")?.putImageData(new ImageData(rgba, SIDE), 0, 0);
  }, [bytes]);
  return <canvas ref={canvas} className="picture" width={SIDE} height={SIDE} role="img" aria-label={label} />;
}
