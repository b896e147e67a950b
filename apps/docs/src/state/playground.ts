import catalogue from "virtual:catalogue";
import { computed, type InjectionKey, inject, provide, proxyRefs, shallowRef, watch } from "vue";
import { pluginsFor } from "../catalogue/catalogue";
import { activeFields, fieldAt } from "../form/fields";
import type { RunRequest } from "../worker/run";
import { useChoices } from "./choices";
import { useData } from "./data";
import { listen, onFilesDropped } from "./events";
import { fromHash, toHash } from "./link";
import { useRun } from "./run";

const sameJson = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

function createPlayground() {
  const choices = useChoices(catalogue);
  const { source, example, method, needsData, spec } = choices;
  const data = useData(source, choices.dataSpec);
  const run = useRun();
  const linkFault = shallowRef<string>();
  const isSpecBroken = shallowRef(false);

  const fields = computed(() => activeFields(method.value.fields, spec.value));
  const request = computed<RunRequest>(() => ({
    verb: method.value.verb,
    name: method.value.name,
    spec: spec.value,
    files: needsData.value ? data.files.value : [],
    plugins: pluginsFor(catalogue, method.value, spec.value),
  }));

  /** The fault to show, and what it stands beside: a field, the data or the button. */
  const fault = computed(() => {
    const inData = needsData.value || !run.fault.value ? data.fault.value : undefined;
    const { message, place } = inData ?? run.fault.value ?? {};
    if (!message || !place) return undefined;
    const candidates = inData ? catalogue.dataFields : fields.value;
    const beside = fieldAt(candidates, spec.value, place) ?? (inData ? "data" : "run");
    const isOffTheForm = beside === "run" && place.option;
    return { message: isOffTheForm ? `${message} Change it under "All options as JSON".` : message, beside } as const;
  });

  const obstacle = computed(() => {
    if (isSpecBroken.value) return "Mend the JSON first.";
    if (!needsData.value) return undefined;
    if (data.fault.value) return "The data cannot be read: see above.";
    if (data.files.value.length > 0) return undefined;
    return data.isReading.value ? "Loading the example…" : "Choose an example or a file first.";
  });

  const isStale = computed(() => {
    const [then, now] = [run.finished.value?.request, request.value];
    return !sameJson(then, now) || now.files.some((file, i) => file !== then?.files[i]);
  });

  function start(): void {
    if (!obstacle.value && !run.isRunning.value)
      void run.start(request.value, example.value ? request.value.files : []);
  }

  function followHash(): void {
    const link = fromHash(location.hash, catalogue);
    linkFault.value = typeof link === "string" ? link : undefined;
    if (typeof link === "object") choices.follow(link);
  }

  const link = computed(() => {
    const linked = { example: needsData.value ? example.value : undefined, method: method.value, spec: spec.value };
    return new URL(toHash(linked), location.href).href;
  });

  watch(request, () => {
    run.fault.value = undefined;
  });
  followHash();
  listen("hashchange", followHash);
  onFilesDropped(choices.chooseFiles);

  const derived = { fields, fault, obstacle, isStale, link, linkFault, isSpecBroken };
  return proxyRefs({ catalogue, ...choices, ...derived, data: proxyRefs(data), run: proxyRefs(run), start });
}

export type Playground = ReturnType<typeof createPlayground>;

const key: InjectionKey<Playground> = Symbol("playground");

export function providePlayground(): Playground {
  const playground = createPlayground();
  provide(key, playground);
  return playground;
}

export function usePlayground(): Playground {
  return inject(key) as Playground;
}
