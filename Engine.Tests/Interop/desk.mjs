// Runs in a network namespace: starts the command that it is given, sends it universes 1 to 30 by multicast, and prints
// universes 101 and 130 as they come back, once both are lit.
import { spawn } from "node:child_process";
import { Receiver, Sender } from "sacn";

const [program, ...args] = process.argv.slice(2);
const cascade = spawn(program, args, { stdio: ["ignore", "ignore", "inherit"] });
cascade.on("exit", (status) => process.exit(status ?? 1));

for (let universe = 1; universe <= 30; universe++) {
  const sender = new Sender({ universe, minRefreshRate: 10, defaultPacketOptions: { useRawDmxValues: true } });
  await sender.send({ payload: { 1: universe, 2: 200, 510: 255 - universe }, sourceName: "desk" });
}

const heard = new Map();
new Receiver({ universes: [101, 130], reuseAddr: true, port: 5569 }).on("packet", ({ universe, payloadAsBuffer: levels }) => {
  if (levels[0] === 0 || heard.size === 2) return;
  heard.set(universe, `${universe}: ${levels[0]} ${levels[1]} ${levels[509]} of ${levels.length}`);
  if (heard.size < 2) return;
  console.log([...heard.values()].sort().join("\n"));
  cascade.kill();
});
