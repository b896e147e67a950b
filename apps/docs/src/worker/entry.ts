import type { Request } from "./messages";

// Nothing else may live here: Safari runs a worker's entry a second time if another chunk imports from it.
self.onmessage = ({ data }: MessageEvent<Request>) => {
  import("./serve").then(({ serve }) => serve(data), reportError);
};
