// The public entry `lanternfall/bot`.
export { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
export { Button, type Command, type Input } from "@lanternfall/shared/protocol/messages.ts";
export type { GameEvent, Percept, Thing } from "@lanternfall/shared/protocol/percept.ts";
export { aimToward, moveToward } from "@lanternfall/shared/protocol/steps.ts";
export { Bot, type BotOptions, type Decision, type Player } from "./bot.ts";
export { type Connection, type ConnectOptions, connect } from "./connection.ts";
