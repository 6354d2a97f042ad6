import "../base.css";
import { byId } from "../ui/dom.ts";
import { openFile } from "./open.ts";
import { Watcher } from "./watcher.ts";

const picker = byId("foyer-file").querySelector("input") as HTMLInputElement;
picker.onchange = (): void => {
  if (picker.files?.[0]) openFile(picker.files[0]);
  picker.value = "";
};
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  event.preventDefault();
  if (event.dataTransfer?.files[0]) openFile(event.dataTransfer.files[0]);
});
addEventListener("hashchange", () => location.reload());

// The link is in the fragment, and may have picked up a full stop or a bracket in a chat.
const link = location.hash.replace(/\W/g, "");
if (link)
  void new Watcher(link).watch().then((reason) => {
    byId("foyer-note").textContent = reason;
  });
