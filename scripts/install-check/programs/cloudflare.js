import { tryEverything } from "./everywhere.js";

export default {
  fetch: async (request) => Response.json(await tryEverything(await request.json())),
};
