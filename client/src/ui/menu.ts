import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import { ACTION_NAMES, ACTIONS, type Action } from "../input/actions.ts";
import { keyFor, keyLabel } from "../input/bindings.ts";
import { changeSettings, settings } from "../settings.ts";
import { byId, element } from "./dom.ts";
import { onDifficulty } from "./ending.ts";
import { nameOf } from "./roster.ts";

/** A key that is taken already changes places with the old one, so that no action is left without. */
function rebind(action: Action, code: string): void {
  const holder = ACTION_NAMES.find((other) => keyFor(other) === code);
  changeSettings({ keys: { ...settings.keys, ...(holder && { [holder]: keyFor(action) }), [action]: code } });
}

function listKeys(focused?: Action): void {
  byId("keys").replaceChildren(
    ...ACTION_NAMES.flatMap((action) => {
      const cap = keyLabel(action) || "none";
      const button = element(
        "button",
        { type: "button", id: `key-${action}`, ariaLabel: `Key for ${ACTIONS[action].label}: ${cap}` },
        cap,
      );
      button.onclick = (): void => {
        button.textContent = "Press a key";
        button.focus();
        button.onkeydown = (event): void => {
          event.preventDefault();
          if (event.code !== "Escape" && event.code !== "Tab") rebind(action, event.code);
          listKeys(action);
        };
      };
      return [element("span", {}, ACTIONS[action].label), button];
    }),
  );
  if (focused) byId(`key-${focused}`).focus();
}

export function openMenu({ roster, self, scene }: Percept, remove: (hero: number) => void): void {
  byId("menu-rule").textContent = scene.rule && `${scene.floorName}${onDifficulty(scene)}: ${scene.rule}`;
  const brightness = byId<HTMLInputElement>("brightness");
  brightness.value = String(settings.brightness);
  brightness.oninput = (): void => changeSettings({ brightness: brightness.valueAsNumber });
  for (const name of ["effects", "music", "air"] as const) {
    const slider = byId<HTMLInputElement>(`volume-${name}`);
    slider.value = String(settings.volumes[name]);
    slider.oninput = (): void => changeSettings({ volumes: { ...settings.volumes, [name]: slider.valueAsNumber } });
  }
  for (const name of ["muted", "reducedMotion", "safeMarks", "showWire"] as const) {
    const box = byId<HTMLInputElement>(name);
    box.checked = settings[name];
    box.onchange = (): void => changeSettings({ [name]: box.checked });
  }
  byId("reset-keys").onclick = (): void => {
    changeSettings({ keys: {} });
    listKeys();
  };
  listKeys();
  const others = scene.founder === self.id ? roster.filter(({ id, bot }) => bot || id > self.id) : [];
  byId("removals").replaceChildren(
    ...others.map((member) => {
      const row = element("li");
      const onclick = (): void => {
        remove(member.id);
        row.remove();
      };
      row.append(element("button", { type: "button", onclick }, "Remove ", nameOf(member)));
      return row;
    }),
  );
  byId<HTMLDialogElement>("menu").showModal();
}
