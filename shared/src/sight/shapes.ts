export const SHAPES = ["disc", "square", "circle", "rounded-square"] as const;
export type Shape = (typeof SHAPES)[number];

/** Whether a shape holds the cell whose larger and smaller distances along the axes are `far` and `near`. */
export function shapeHolds(shape: Shape, radius: number, far: number, near: number): boolean {
  if (far > radius) return false;
  if (shape === "square" || near === 0 || radius >= far + near) return true;
  // Eric Lippert: the cell's near corner is in range.
  if (shape === "disc") return (2 * far - 1) ** 2 + (2 * near - 1) ** 2 <= 4 * radius * radius;
  // Dirk Kok: near ≤ round(√(r² − far²)), squared out to stay in whole numbers.
  if ((2 * near - 1) ** 2 <= 4 * (radius * radius - far * far)) return true;
  return shape === "rounded-square" && 2 * near <= radius;
}

/** Fills `reach[depth]` with the largest offset across that the shape holds, or -1 past its radius. */
export function fillReach(reach: Int32Array, shape: Shape, radius: number, depths: number): void {
  let near = depths;
  for (let far = 1; far <= depths; far++) {
    while (near >= 0 && !shapeHolds(shape, radius, far, Math.min(near, far))) near--;
    reach[far] = Math.min(near, far);
  }
}
