import { BadOptionsError } from "@bitloom/core";

/** How the numbers are stored. All are little-endian. */
export type NumberType = "f32" | "f64" | "i16" | "i32";

export interface NumberFormat {
  readonly size: number;
  readonly integer: boolean;
  read(view: DataView, offset: number): number;
  write(view: DataView, offset: number, value: number): void;
  /** The nearest value that the type can hold. */
  round(value: number): number;
}

const FORMATS: Readonly<Record<NumberType, NumberFormat>> = {
  f32: {
    size: 4,
    integer: false,
    read: (view, offset) => view.getFloat32(offset, true),
    write: (view, offset, value) => view.setFloat32(offset, value, true),
    round: (value) => Math.fround(value),
  },
  f64: {
    size: 8,
    integer: false,
    read: (view, offset) => view.getFloat64(offset, true),
    write: (view, offset, value) => view.setFloat64(offset, value, true),
    round: (value) => value,
  },
  i16: {
    size: 2,
    integer: true,
    read: (view, offset) => view.getInt16(offset, true),
    write: (view, offset, value) => view.setInt16(offset, value, true),
    round: (value) => Math.max(-32_768, Math.min(32_767, value)),
  },
  i32: {
    size: 4,
    integer: true,
    read: (view, offset) => view.getInt32(offset, true),
    write: (view, offset, value) => view.setInt32(offset, value, true),
    round: (value) => Math.max(-2_147_483_648, Math.min(2_147_483_647, value)),
  },
};

export function formatOf(type: NumberType): NumberFormat {
  if (Object.hasOwn(FORMATS, type)) return FORMATS[type];
  throw new BadOptionsError(`the type must be f32, f64, i16 or i32, not ${type}.`);
}
