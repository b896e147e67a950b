const charactersInAPiece = 1 << 16;

function* fragments(node: unknown): Generator<string> {
  if (typeof node !== "object" || node === null || (Array.isArray(node) && typeof node[0] !== "object")) {
    yield JSON.stringify(node) ?? "null";
  } else if (Array.isArray(node)) {
    for (const [i, item] of node.entries()) {
      yield i === 0 ? "[" : ",";
      // A list of numbers or of lists of them is small enough, and far quicker whole.
      if (Array.isArray(item) && !Array.isArray(item[0]?.[0])) yield JSON.stringify(item);
      else yield* fragments(item);
    }
    yield "]";
  } else {
    const entries = Object.entries(node).filter(([, item]) => item !== undefined);
    yield "{";
    for (const [i, [key, item]] of entries.entries()) {
      yield `${i === 0 ? "" : ","}${JSON.stringify(key)}:`;
      yield* fragments(item);
    }
    yield "}";
  }
}

/** The text that `JSON.stringify` gives for a result, and a line break, in pieces that are small whatever its size. */
export function* jsonInPieces(result: unknown): Generator<string> {
  let piece = "";
  for (const fragment of fragments(result)) {
    piece += fragment;
    if (piece.length < charactersInAPiece) continue;
    yield piece;
    piece = "";
  }
  yield `${piece}\n`;
}
