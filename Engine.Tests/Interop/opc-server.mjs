// An OPC server: writes its port into a show in place of PORT, runs that, and prints the first lit message and the last one.
import { spawn } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import createParser from "opc/parser.js";

const [program, assembly, show] = process.argv.slice(2);
const describe = ({ channel, command, data }) => `${channel} ${command} ${data.length} ${[...new Set(data)]}`;

let cascade, lit, last;
const server = createServer((connection) => {
  connection.pipe(createParser()).on("data", (message) => {
    last = describe(message);
    if (lit || !message.data[0]) return;
    lit = last;
    cascade.kill();
  });
  connection.on("close", () => server.close());
});
server.listen(0, "127.0.0.1", () => {
  writeFileSync(show, readFileSync(show, "utf8").replace("PORT", server.address().port));
  cascade = spawn(program, [assembly, "run", show, "--for", "1m"], { stdio: ["ignore", "ignore", "inherit"] });
  cascade.on("exit", () => server.close());
});
process.on("exit", () => console.log(`${lit}\n${last}`));
