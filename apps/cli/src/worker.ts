import { createJobHandler } from "@bitloom/container/node";
import { createRegistry } from "bitloom";

const handler: (request: unknown) => Promise<unknown> = createJobHandler(createRegistry());
export default handler;
