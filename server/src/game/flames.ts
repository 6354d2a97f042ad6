import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { cellsApart, TICKS_PER_SECOND } from "@lanternfall/shared/protocol/steps.ts";
import { hurtMonster } from "./combat.ts";
import { heroById } from "./presence.ts";
import type { World } from "./world.ts";

/** Burns flares and fires down, and lets put-out braziers cool until they can be lit again. */
export function burnDown(world: World): void {
  const { flames, smoulders, stage } = world.floor;
  for (let i = flames.length - 1; i >= 0; i--) {
    const flame = flames[i];
    if (--flame.ticks === 0) {
      stage.putOut(flame);
      flames.splice(i, 1);
    } else if (flame.ticks % TICKS_PER_SECOND === 0) {
      const hero = heroById(world, flame.hero);
      if (!hero?.traits.flameDamage) continue;
      for (const monster of stage.awake)
        if (cellsApart(monster, flame) <= 1) hurtMonster(world, monster, hero.traits.flameDamage, hero);
    }
  }
  for (let i = smoulders.length - 1; i >= 0; i--) {
    if (--smoulders[i].ticks > 0) continue;
    stage.setTerrain(smoulders[i].x, smoulders[i].y, Terrain.brazier);
    smoulders.splice(i, 1);
  }
}
