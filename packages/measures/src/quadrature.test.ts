import { expect, test } from "vitest";
import { complementOfRoot, errorFunctionOfRoot } from "./error-function.js";
import { gaussQuadrature } from "./quadrature.js";

test.each([16, 64])("Gauss's rule of %i points is exact for each power below twice that", (order) => {
  for (let power = 0; power < 2 * order; power++)
    expect((power + 1) * gaussQuadrature((x) => x ** power, [0, 1], order)).toBeCloseTo(1, 12);
});

test("the error function has 14 digits, near 0 and far out", () => {
  for (const [found, known] of [
    [errorFunctionOfRoot(1e-20), 1.1283791670955126e-10],
    [errorFunctionOfRoot(1), 0.8427007929497149],
    [complementOfRoot(4), 0.004677734981047266],
    [complementOfRoot(100), 2.088487583762545e-45],
    [complementOfRoot(625), 8.300172571196522e-274],
  ])
    expect(found / known).toBeCloseTo(1, 14);
});
