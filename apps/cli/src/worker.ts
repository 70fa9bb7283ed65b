import { createJobHandler } from "@bitloom/container/node";
import { createLazyRegistry } from "bitloom/lazy";

const handler: (request: unknown) => Promise<unknown> = createJobHandler(createLazyRegistry());
export default handler;
