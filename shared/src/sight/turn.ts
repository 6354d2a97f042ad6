// Which side of a line a point is on, with no rounding error, for the rare ties that plain arithmetic cannot call.
// Products are split exactly as T. J. Dekker did, and summed in Jonathan Shewchuk's expansions.

/** The points a, b and c, as x and y of each. They come in an array since V8 allocates to pass a fraction. */
export const triangle: Float64Array = /* @__PURE__ */ new Float64Array(6);

const terms = /* @__PURE__ */ new Float64Array(12);

/** The sign of `(b − a) × (c − a)`. Coordinates are from 0 to 2¹⁵, and those of c are whole. */
export function exactTurn(): number {
  // Lifts the smallest numbers clear of underflow.
  const scale = 2 ** 400;
  const tiny = 2 ** -900;
  const splitter = 2 ** 27 + 1;
  for (let i = 0; i < 6; i++) {
    const p = triangle[i] * (i & 1 ? -scale : scale);
    const q = triangle[(i + (i & 1 ? 1 : 3)) % 6] * scale;
    const pHigh = splitter * p - (splitter * p - p);
    const qHigh = splitter * q - (splitter * q - q);
    const pLow = p - pHigh;
    const qLow = q - qHigh;
    const product = p * q;
    // A product that still underflows can only break a tie, so its sign is all that counts.
    const isTiny = Math.abs(product) < tiny;
    terms[2 * i] = isTiny ? Math.sign(p) * Math.sign(q) * tiny : product;
    terms[2 * i + 1] = isTiny ? 0 : pLow * qLow - (product - pHigh * qHigh - pLow * qHigh - pHigh * qLow);
  }
  // The sum so far is the first `count` terms: none is zero, and each is smaller than the last bit of the next.
  let count = 0;
  for (let i = 0; i < 12; i++) {
    let carry = terms[i];
    if (carry === 0) continue;
    let kept = 0;
    for (let j = 0; j < count; j++) {
      const sum = carry + terms[j];
      const taken = sum - carry;
      const error = carry - (sum - taken) + (terms[j] - taken);
      if (error !== 0) terms[kept++] = error;
      carry = sum;
    }
    if (carry !== 0) terms[kept++] = carry;
    count = kept;
  }
  return count === 0 ? 0 : terms[count - 1] > 0 ? 1 : -1;
}
