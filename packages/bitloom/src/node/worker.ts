import { createJobHandler } from "@bitloom/container/node";
import { createRegistry } from "../registries/complete.js";

const handler: (request: unknown) => Promise<unknown> = createJobHandler(createRegistry());
export default handler;
