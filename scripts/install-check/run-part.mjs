// Runs one part of the install check, in a folder that has the packed packages in tarballs/.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { PARTS } from "./parts.mjs";

const [name, scratch] = process.argv.slice(2);
const tarballs = readdirSync(join(scratch, "tarballs")).map((file) => [
  file.replace(/-\d+\.\d+\..*$/, "").replace("bitloom-", "@bitloom/"),
  join(scratch, "tarballs", file),
]);
await PARTS[name](scratch, Object.fromEntries(tarballs));
