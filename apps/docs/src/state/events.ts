import { onScopeDispose } from "vue";

/** Listens on the window for as long as the playground is shown. */
export function listen<Type extends keyof WindowEventMap>(
  type: Type,
  listener: (event: WindowEventMap[Type]) => void,
): void {
  addEventListener(type, listener);
  onScopeDispose(() => removeEventListener(type, listener));
}

/** Anywhere on the page, since a file that missed its target would be opened in the page's place. */
export function onFilesDropped(receive: (files: File[]) => void): void {
  for (const type of ["dragover", "drop"] as const) {
    listen(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      if (type === "drop") receive([...event.dataTransfer.files]);
    });
  }
}
