// In the browser: every figure in every pose, then the goods and fixtures.
import { FITTINGS } from "../../client/src/render/figures/fittings.ts";
import { GOODS } from "../../client/src/render/figures/goods.ts";
import { HEROES } from "../../client/src/render/figures/heroes.ts";
import { FIGURES } from "../../client/src/render/figures/table.ts";
import { costumeOf, drawCostume, WHITE } from "../../client/src/render/figures/wardrobe.ts";
import { heroColor } from "../../client/src/render/palette.ts";
import { drawFlame } from "../../client/src/render/sprites.ts";

export const POSES = [
  ["idle", 0],
  ["walk", 0],
  ["walk", 4],
  ["windup", 3],
  ["strike", 1],
  ["flinch", 0],
  ["stunned", 0],
  ["asleep", 0],
  ["death", 1],
  ["down", 0],
];
const STATES = {
  beacon: ["dormant", "cold", "lit"],
  shrine: ["ready"],
  mirror: ["/", "\\"],
  cask: ["full", "spent"],
  seal: ["yellow", "magenta", "cyan", "sun", "open"],
};
export const CREATURES = [...FIGURES.keys()].filter((kind) => !(kind in GOODS));

export function dress(figure, [act, frame], cell, { flags = ["open"], color = 0, tint = WHITE } = {}) {
  return costumeOf(figure, { act, frame, pitch: 0, cloth: heroColor(color), flags }, tint, cell);
}

export function drawSheet(cell, kinds = CREATURES) {
  const entry = (name, figure, pose, options) => ({ name, costume: dress(figure, pose, cell, options) });
  const rows = kinds.map((kind, color) =>
    POSES.map((pose, i) => entry(i ? pose[0] : kind, FIGURES.get(kind), pose, { color: color % 8 })),
  );
  if (kinds === CREATURES) {
    const carried = Object.values(HEROES).flatMap((figure, color) =>
      ["beam", "shuttered", "ember"].map((way) => entry(way, figure, POSES[0], { flags: [way], color })),
    );
    const things = [
      ...Object.entries(STATES).flatMap(([kind, states]) =>
        states.map((state) => entry(`${kind} ${state}`, FITTINGS[kind], POSES[0], { flags: [state] })),
      ),
      ...Object.entries(GOODS).map(([kind, figure]) => entry(kind, figure, POSES[0])),
    ];
    carried.push(entry("shielding", HEROES.warden, POSES[0], { flags: ["open", "shielding"] }));
    rows.push(carried, things.slice(0, 10), things.slice(10));
  }
  const heights = rows.map(
    (row) => Math.max(...row.map(({ costume }) => -costume.frame.top + 0.2 * costume.frame.spots.length)) + 0.55,
  );
  const across = 2.5;
  const canvas = Object.assign(document.createElement("canvas"), {
    width: cell * across * (POSES.length + 0.2),
    height: cell * (heights.reduce((sum, height) => sum + height) + 0.1),
  });
  const pen = canvas.getContext("2d");
  pen.fillStyle = "#3a3644";
  pen.fillRect(0, 0, canvas.width, canvas.height);
  let y = 0;
  for (const [index, row] of rows.entries()) {
    y += heights[index] * cell;
    for (const [column, { name, costume }] of row.entries()) {
      const x = (column + 0.55) * across * cell;
      pen.setTransform(cell, 0, 0, cell, x, y - 0.55 * cell);
      drawCostume(pen, costume);
      for (const spot of costume.frame.spots)
        if (spot.name === "flame") drawFlame(pen, "#ff8a2a", spot.x, spot.y, 0.5, 0);
      pen.resetTransform();
      Object.assign(pen, { fillStyle: "#cfc8dc", font: "12px sans-serif", textAlign: "center" }).fillText(name, x, y);
    }
  }
  return canvas.toDataURL();
}
