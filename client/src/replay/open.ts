import { checkHead } from "@lanternfall/shared/replay/file.ts";
import { BadReplay, HEAD_BYTES } from "@lanternfall/shared/replay/format.ts";
import { Replay } from "@lanternfall/shared/replay/replay.ts";
import { Player } from "./player.ts";
import { Theatre } from "./theatre.ts";

let theatre: Theatre | undefined;

export async function readReplay(file: Blob): Promise<Replay> {
  checkHead(new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer()), file.size);
  return Replay.open(new Uint8Array(await file.arrayBuffer()));
}

async function play(opened: Theatre, file: Blob): Promise<void> {
  opened.say("Reading the replay…");
  try {
    const replay = await readReplay(file);
    if (!opened.closed.aborted) new Player(opened, replay);
  } catch (error) {
    opened.fail(error instanceof BadReplay ? error.message : "This file cannot be read.");
  }
}

/** Plays a file over the page, in place of any other, or says there why it cannot. */
export function openFile(file: Blob): Theatre {
  theatre?.close();
  theatre = new Theatre(true);
  theatre.onFile = openFile;
  void play(theatre, file);
  return theatre;
}
