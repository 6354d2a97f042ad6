// An ordinary Colyseus client, which draws all that it is sent. FogCells is needed only to shade the ground.
import { CELL, FULL_HULL, MAP, TANK_RADIUS } from "./field.js";
import { FogCells } from "./fog-client.js";

const TEAMS = [
  { name: "Red", color: "#f2695c" },
  { name: "Blue", color: "#5caef2" },
];
const GROUNDS = { "#": "#8b8f98", "*": "#2f7a3d", ".": "#4a4636" };
/** Over unseen, explored and visible cells. */
const SHADES = ["#0b0d10", "#0b0d10a6", "#0000"];
const WAYS = { x: ["KeyA ArrowLeft", "KeyD ArrowRight"], y: ["KeyW ArrowUp", "KeyS ArrowDown"] };
const BANG_MS = 250;

const status = document.querySelector("#status");
const canvas = Object.assign(document.querySelector("canvas"), {
  width: MAP[0].length * CELL,
  height: MAP.length * CELL,
});
const pen = canvas.getContext("2d");

const room = await new Colyseus.Client(location.origin).joinOrCreate("duel").catch((error) => {
  status.textContent = `Could not join: ${error.message}`;
  throw error;
});
const fog = new FogCells(room);
let bangs = [];
room.onMessage("bang", (bang) => bangs.push({ ...bang, at: performance.now() }));
room.onLeave(() => status.replaceChildren("The connection has ended. Load the page again."));
room.onStateChange(({ tanks, scores }) => {
  const { team, shells } = tanks.get(room.sessionId);
  const enemies = [...tanks.values()].filter((tank) => tank.team !== team).length;
  const score = `Red ${scores[0]} : ${scores[1]} Blue`;
  const text = `You are ${TEAMS[team].name} · ${score} · Shells: ${shells} · Enemies in sight: ${enemies}`;
  if (status.textContent !== text) status.textContent = text;
});
// Look in the console: there is nothing here that the canvas does not show.
window.room = room;

const held = new Set();
function steer() {
  const isHeld = (codes) => Number(codes.split(" ").some((code) => held.has(code)));
  room.send("drive", { x: isHeld(WAYS.x[1]) - isHeld(WAYS.x[0]), y: isHeld(WAYS.y[1]) - isHeld(WAYS.y[0]) });
}
addEventListener("keydown", (event) => {
  if (event.code === "Space" || event.code.startsWith("Arrow")) event.preventDefault();
  if (event.repeat) return;
  if (event.code === "Space") room.send("fire");
  steer(held.add(event.code));
});
addEventListener("keyup", ({ code }) => steer(held.delete(code)));
addEventListener("blur", () => steer(held.clear()));

let pointer;
let sentAim;
function aim() {
  const own = room.state?.tanks?.get(room.sessionId);
  if (!own || !pointer) return;
  const radians = Math.atan2(pointer.y - own.y, pointer.x - own.x);
  if (radians !== sentAim) room.send("aim", radians);
  sentAim = radians;
}
setInterval(aim, 50);
canvas.addEventListener("pointermove", ({ offsetX, offsetY }) => {
  const scale = canvas.width / canvas.clientWidth;
  pointer = { x: offsetX * scale, y: offsetY * scale };
});
canvas.addEventListener("pointerdown", () => {
  aim();
  room.send("fire");
});

function fill(color, x, y, width, height) {
  pen.fillStyle = color;
  pen.fillRect(x, y, width, height);
}

function drawTank({ team, x, y, aim, hull }, id) {
  const r = TANK_RADIUS;
  pen.setTransform(1, 0, 0, 1, x, y);
  fill("#7ee08a", -r, -r - 8, (2 * r * hull) / FULL_HULL, 3);
  pen.rotate(aim);
  fill(TEAMS[team].color, -r, -r + 2, 2 * r, 2 * r - 4);
  fill(id === room.sessionId ? "#fff" : "#222", 0, -2, r + 8, 4);
  pen.resetTransform();
}

function draw() {
  for (const [y, row] of MAP.entries()) {
    for (const [x, ground] of [...row].entries()) {
      for (const color of [GROUNDS[ground], SHADES[fog.cells[y * fog.width + x] ?? 0]])
        fill(color, x * CELL, y * CELL, CELL, CELL);
    }
  }
  room.state?.tanks?.forEach(drawTank);
  for (const { team, x, y } of room.state?.shots?.values() ?? []) fill(TEAMS[team].color, x - 3, y - 3, 6, 6);
  bangs = bangs.filter(({ at }) => performance.now() - at < BANG_MS);
  for (const { x, y } of bangs) fill("#ffd166", x - 8, y - 8, 16, 16);
  requestAnimationFrame(draw);
}
draw();
