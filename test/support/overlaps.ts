// Whether the parts of the HUD keep clear of one another, on screens of every shape.

/** Phones either way up, tablets, desktops, and both sides of each size at which the styles change. */
const SIZES = [
  [320, 568],
  [360, 640],
  [400, 700],
  [401, 701],
  [390, 844],
  [511, 568],
  [768, 1024],
  [820, 912],
  [821, 1180],
  [568, 599],
  [700, 600],
  [701, 600],
  [640, 480],
  [568, 320],
  [640, 360],
  [512, 568],
  [700, 481],
  [844, 390],
  [800, 480],
  [940, 641],
  [960, 600],
  [941, 641],
  [1024, 576],
  [1280, 720],
  [1500, 850],
];

/** A tiled window or half of a phone, which has no room for everything at once. */
const CRAMPED = [
  [412, 412],
  [500, 500],
];

/** Runs in the page. Whatever comes and goes is first made to show, and nothing can undo that before it is measured. */
function faultsInPage(isCrowded) {
  const get = (id) => document.getElementById(id);
  const texts = {
    banner: "The party goes down in 20",
    warning: "A hunter smells your lantern. Shutter it.",
    hint: "It is armoured while it hunts. Slip its searchlight, and strike from the dark.",
    prompt: "Call the party to the stairs",
    watchers: "12 watching",
  };
  if (isCrowded) {
    for (const [id, text] of Object.entries(texts)) get(id).textContent = text;
    get("banner").className = get("rule").textContent = "";
    get("stay").hidden = false;
    for (const button of get("actions").children) Object.assign(button, { className: "", hidden: false });
  }
  get("chat-form").hidden = false;
  const parts = [
    ...document.querySelectorAll(
      "#roster li, #corner button, #standing, #headlines > *, #panel, #prompt, #gauges, #actions button, #wire, #log, #chat",
    ),
  ]
    .map((part) => ({ part, name: part.id || part.textContent, box: part.getBoundingClientRect() }))
    .filter(({ box }) => box.width > 0 && box.height > 0);
  const faults = parts.flatMap(({ part, name, box }, index) => [
    ...(box.left < 0 || box.top < 0 || box.right > innerWidth || box.bottom > innerHeight
      ? [`${name} is off the screen`]
      : []),
    ...(part.id !== "wire" && part.scrollWidth > part.clientWidth + 1 ? [`${name} is cut`] : []),
    ...(part.id === "gauges" && box.width < 180 ? ["the meters are too narrow to read"] : []),
    ...(part.id === "panel" && box.height < 44 ? ["the panel is too low to use"] : []),
    ...parts
      .slice(0, index)
      .filter(({ box: other }) => Math.min(box.right, other.right) - Math.max(box.left, other.left) > 0.5)
      .filter(({ box: other }) => Math.min(box.bottom, other.bottom) - Math.max(box.top, other.top) > 0.5)
      .map((other) => `${name} lies over ${other.name}`),
  ]);
  return faults.map((fault) => `${innerWidth}×${innerHeight}: ${fault}`);
}

export async function overlaps(page, { isCrowded = true } = {}) {
  const [faults, before] = [[], page.viewportSize()];
  for (const [width, height] of isCrowded ? SIZES : [...SIZES, ...CRAMPED]) {
    await page.setViewportSize({ width, height });
    faults.push(...(await page.evaluate(faultsInPage, isCrowded)));
  }
  await page.setViewportSize(before);
  await page.locator("#chat-form").evaluate((form) => form.toggleAttribute("hidden", true));
  return faults;
}
