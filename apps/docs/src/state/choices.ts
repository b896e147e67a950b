import type { OptionField } from "@shockwise/core";
import { computed, shallowRef } from "vue";
import type { Catalogue, ListedExample, Method, Spec } from "../catalogue/catalogue";
import { carriedOver, withField } from "../form/fields";
import type { Source } from "./data";
import type { Linked } from "./link";

/** What the user has chosen: the data, how to read them, the method and its options. */
export function useChoices({ methods, dataFields }: Catalogue) {
  const source = shallowRef<Source>({ files: [] });
  const method = shallowRef(methods[0]);
  const dataSpec = shallowRef<Spec>({});
  const modelSpec = shallowRef<Spec>({});
  const example = computed(() => ("example" in source.value ? source.value.example : undefined));
  const needsData = computed(() => method.value.verb === "fit");
  const spec = computed(() => ({ ...modelSpec.value, ...(needsData.value ? dataSpec.value : {}) }));

  function setSpec(whole: Spec): void {
    const isForData = (key: string): boolean => needsData.value && dataFields.some(({ path }) => path[0] === key);
    const [forData, forModel] = [true, false].map((wanted) =>
      Object.fromEntries(Object.entries(whole).filter(([key]) => isForData(key) === wanted)),
    );
    modelSpec.value = forModel;
    if (needsData.value && JSON.stringify(forData) !== JSON.stringify(dataSpec.value)) dataSpec.value = forData;
  }

  function setField(field: OptionField, value: unknown): void {
    if (dataFields.includes(field)) dataSpec.value = withField(dataSpec.value, dataFields, field, value);
    else modelSpec.value = withField(modelSpec.value, method.value.fields, field, value);
  }

  function chooseMethod(next: Method): void {
    modelSpec.value = next.verb === method.value.verb ? carriedOver(modelSpec.value, method.value, next) : {};
    method.value = next;
  }

  function chooseExample(chosen: ListedExample, fit = chosen.fits[0]): void {
    if (chosen !== example.value) source.value = { example: chosen };
    method.value = methods.find(({ verb, name }) => verb === "fit" && name === fit.estimator) ?? method.value;
    setSpec(fit.options);
  }

  function chooseFiles(files: readonly File[]): void {
    if (files.length === 0) return;
    // An example's sample and names of shocks would mislabel other data.
    if (example.value) [modelSpec.value, dataSpec.value] = [{}, {}];
    // And rows or a sheet that were picked in one file mean nothing in another.
    const before = "files" in source.value ? source.value.files : [];
    if (before.some(({ name }) => !files.some((file) => file.name === name))) dataSpec.value = {};
    source.value = { files };
  }

  function follow(link: Linked): void {
    if (link.example) chooseExample(link.example);
    else if (example.value) source.value = { files: [] };
    if (link.method) chooseMethod(link.method);
    if (link.spec) setSpec(link.spec);
  }

  const state = { source, example, method, needsData, dataSpec, spec };
  return { ...state, setSpec, setField, chooseMethod, chooseExample, chooseFiles, follow };
}
