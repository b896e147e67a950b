import { damaged, dataLimits, requireWithin } from "../../limits";
import type { Log } from "../../report";
import { Cursor, type NumberType } from "../cursor";
import { matrixObject, textRows } from "./matlab-arrays";
import type { Workspace } from "./objects";

const precisions: NumberType[] = ["Float64", "Float32", "Int32", "Int16", "Uint16", "Uint8"];
const [textKind, sparseKind] = [1, 2];

/** Version 4 is a run of matrices. The digits of each one's type give its byte order, precision and kind. */
export function readOldMatlab(bytes: Uint8Array, { source }: Log): Workspace {
  const cursor = new Cursor(bytes, (reason) => damaged(source, "a MATLAB file", reason), bytes[2] === 0);
  const workspace: Workspace = { objects: [], unread: [] };
  for (let cells = 0; cursor.left > 0; ) {
    const [type, rows, width, isComplex, nameBytes] = cursor.numbers("Uint32", 5);
    const precision = precisions[Math.floor(type / 10) % 100];
    if (!precision) throw cursor.broken(`a matrix has the unknown type ${type}`);
    const name = cursor.text(nameBytes);
    cells += rows * width + 10;
    requireWithin(source, cells, dataLimits.cells, "cells");
    const values = cursor.numbers(precision, rows * width * (isComplex ? 2 : 1));
    if (isComplex || type % 10 === sparseKind) workspace.unread.push(name);
    else
      workspace.objects.push(
        type % 10 === textKind ? matrixObject(name, textRows(values, rows), 1) : matrixObject(name, values, rows),
      );
  }
  return workspace;
}
