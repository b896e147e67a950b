import { onScopeDispose, type Ref, shallowRef, watch } from "vue";
import type { ListedExample, Spec } from "../catalogue/catalogue";
import type { Preview } from "../worker/preview";
import { connect, type Fault, faultOf } from "./workers";

export type Source = { example: ListedExample } | { files: readonly File[] };

export interface DataState {
  files: Ref<readonly File[]>;
  preview: Ref<Preview | undefined>;
  fault: Ref<Fault | undefined>;
  isReading: Ref<boolean>;
}

/** Reads the source again whenever it, or the options for reading it, change. */
export function useData(source: Ref<Source>, spec: Ref<Spec>): DataState {
  const reader = connect();
  const files = shallowRef<readonly File[]>([]);
  const preview = shallowRef<Preview>();
  const fault = shallowRef<Fault>();
  const isReading = shallowRef(false);

  async function read(chosen: Source): Promise<Preview | undefined> {
    files.value = "files" in chosen ? chosen.files : [await reader.call("exampleFile", chosen.example)];
    return files.value.length > 0 ? reader.call("preview", { files: files.value, spec: spec.value }) : undefined;
  }

  watch([source, spec], async ([chosen], [before], onCleanup) => {
    let isLatest = true;
    onCleanup(() => {
      isLatest = false;
      if (reader.isBusy) reader.stop();
    });
    if (chosen !== before) [files.value, preview.value] = [[], undefined];
    [isReading.value, fault.value] = [true, undefined];
    const [seen, failure] = await read(chosen).then(
      (output) => [output, undefined] as const,
      (error) => [undefined, faultOf(error)] as const,
    );
    if (isLatest) [preview.value, fault.value, isReading.value] = [seen, failure, false];
  });
  onScopeDispose(() => reader.stop());
  return { files, preview, fault, isReading };
}
