// A product of matrices over GF(256). `tables` has 32 bytes for each factor: its products with the 16 low
// half-bytes, then with the 16 high ones, so that two swizzles multiply 16 bytes by it.

// @inline
function times(table: usize, low: v128, high: v128): v128 {
  return v128.xor(i8x16.swizzle(v128.load(table), low), i8x16.swizzle(v128.load(table, 16), high));
}

// @inline
function tableOf(tables: usize, factor: usize): usize {
  return tables + ((load<u8>(factor) as usize) << 5);
}

/** 32 bytes of one row of the product. */
// @inline
function oneRow(
  tables: usize,
  factor: usize,
  step: usize,
  source: usize,
  stride: usize,
  count: i32,
  target: usize,
): void {
  const mask = i8x16.splat(15);
  let left = i8x16.splat(0);
  let right = left;
  for (; count > 0; count--, factor += step, source += stride) {
    const table = tableOf(tables, factor);
    const first = v128.load(source);
    const second = v128.load(source, 16);
    left = v128.xor(left, times(table, v128.and(first, mask), v128.and(i16x8.shr_u(first, 4), mask)));
    right = v128.xor(right, times(table, v128.and(second, mask), v128.and(i16x8.shr_u(second, 4), mask)));
  }
  v128.store(target, left);
  v128.store(target, right, 16);
}

/**
 * Sets `product` (rows by width) to `factors` (rows by count) times `sources` (count by width). The factor
 * in row r and column c is at `factors + r * rowStep + c * columnStep`. Rows of `sources` and of `product`
 * are `stride` apart, and are read and written up to the next multiple of 32 bytes.
 */
export function multiply(
  tables: usize,
  factors: usize,
  rowStep: usize,
  columnStep: usize,
  rows: usize,
  count: i32,
  sources: usize,
  product: usize,
  stride: usize,
  width: usize,
): void {
  const mask = i8x16.splat(15);
  for (let offset: usize = 0; offset < width; offset += 32) {
    let row: usize = 0;
    // Three rows at a time share the splitting into half-bytes, and their sums just fit in the registers.
    for (; row + 3 <= rows; row += 3) {
      let left0 = i8x16.splat(0);
      let right0 = left0;
      let left1 = left0;
      let right1 = left0;
      let left2 = left0;
      let right2 = left0;
      let factor = factors + row * rowStep;
      let source = sources + offset;
      for (let rest = count; rest > 0; rest--, factor += columnStep, source += stride) {
        const table0 = tableOf(tables, factor);
        const table1 = tableOf(tables, factor + rowStep);
        const table2 = tableOf(tables, factor + 2 * rowStep);
        let bytes = v128.load(source);
        let low = v128.and(bytes, mask);
        let high = v128.and(i16x8.shr_u(bytes, 4), mask);
        left0 = v128.xor(left0, times(table0, low, high));
        left1 = v128.xor(left1, times(table1, low, high));
        left2 = v128.xor(left2, times(table2, low, high));
        bytes = v128.load(source, 16);
        low = v128.and(bytes, mask);
        high = v128.and(i16x8.shr_u(bytes, 4), mask);
        right0 = v128.xor(right0, times(table0, low, high));
        right1 = v128.xor(right1, times(table1, low, high));
        right2 = v128.xor(right2, times(table2, low, high));
      }
      const target = product + row * stride + offset;
      v128.store(target, left0);
      v128.store(target, right0, 16);
      v128.store(target + stride, left1);
      v128.store(target + stride, right1, 16);
      v128.store(target + 2 * stride, left2);
      v128.store(target + 2 * stride, right2, 16);
    }
    for (; row < rows; row++) {
      const target = product + row * stride + offset;
      oneRow(tables, factors + row * rowStep, columnStep, sources + offset, stride, count, target);
    }
  }
}
