import { aimRadians } from "@lanternfall/shared/protocol/steps.ts";
import { INK } from "./figures/parts.ts";
import { blob, entry, line, shape } from "./pen.ts";
import type { Puppet } from "./puppets.ts";
import type { Scenery } from "./scenery.ts";
import { drawHalo } from "./sprites.ts";

const MISSILES: Readonly<Record<string, [color: string, form: "shaft" | "orb" | "ray", core?: string]>> = {
  arrow: ["#f5ecd2", "shaft"],
  dart: ["#ff6a5a", "shaft"],
  "burning arrow": ["#ffa03c", "shaft"],
  bolt: ["#7fdcff", "orb"],
  gloom: ["#b26bff", "orb", INK],
  flare: ["#ff4d6d", "orb"],
  glare: ["#ffe680", "ray"],
};

export function drawMissile({ pen, camera, time }: Scenery, { thing, x, y }: Puppet): void {
  const [color, form, core = "#ffffff"] = entry(MISSILES, thing.kind) ?? ["#ffffff", "orb"];
  blob(pen, "#0005", x, y + 0.3, 0.2, 0.06);
  pen.translate(x, y - 0.25);
  pen.rotate(aimRadians(thing.facing));
  if (thing.kind !== "arrow") drawHalo(pen, color, 0.1, 0, 0.6);
  const girth = form === "shaft" ? 0.06 : 0.15;
  shape(pen, `${color}77`, -1.1, Math.sin(time / 40) * girth * 0.6, 0.1, -girth, 0.1, girth);
  if (form === "shaft") {
    line(pen, INK, 0.1, -0.38, 0, 0.22, 0);
    line(pen, color, 0.045, -0.36, 0, 0.2, 0);
    shape(pen, color, 0.14, -0.1, 0.4, 0, 0.14, 0.1);
    shape(pen, color, -0.44, -0.1, -0.24, 0, -0.44, 0.1, -0.38, 0);
  } else if (form === "orb") {
    blob(pen, color, 0.1, 0, 0.21, 0.17);
    blob(pen, core, 0.13, 0, 0.13, 0.11);
  } else {
    shape(pen, color, -0.5, 0, 0, -0.08, 0.1, -0.32, 0.2, -0.08, 0.6, 0, 0.2, 0.08, 0.1, 0.32, 0, 0.08);
    blob(pen, core, 0.1, 0, 0.2, 0.07);
  }
  camera.apply(pen);
}
