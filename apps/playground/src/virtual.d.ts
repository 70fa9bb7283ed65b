declare module "virtual:catalog" {
  const catalog: readonly import("./catalog.js").CatalogEntry[];
  export default catalog;
}
