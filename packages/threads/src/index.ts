export { createThreadExecutor, type ThreadExecutor, type ThreadOptions } from "./executor";
export { importPlugins } from "./import-plugins";
