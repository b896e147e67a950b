declare module "virtual:catalogue" {
  const catalogue: import("./catalogue").Catalogue;
  export default catalogue;
}

declare module "virtual:plugin-loaders" {
  const loaders: Record<string, () => Promise<{ default: import("@shockwise/core").Plugin }>>;
  export default loaders;
}
