// A plugin may use any built-in codec without saying so, and so its threads have them all loaded.
import { createJobHandler } from "@bitloom/container/node";
import { createRegistry } from "bitloom";

const handler: (request: unknown) => Promise<unknown> = createJobHandler(createRegistry());
export default handler;
