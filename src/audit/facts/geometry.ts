import type { Box, PageNode } from "../../model/snapshot.ts";

const CELL_WIDTH = 256;
const CELL_HEIGHT = 64;
// A heap of controls in one spot, or one that covers the page, must not make the search quadratic.
const MAX_IN_CELL = 64;
const MAX_CELLS_A_SIDE = 16;

export function centreOf({ left, top, right, bottom }: Box): Box {
  const [x, y] = [(left + right) / 2, (top + bottom) / 2];
  return { left: x, right: x, top: y, bottom: y };
}

export function union(one: Box, other: Box): Box {
  return {
    left: Math.min(one.left, other.left),
    top: Math.min(one.top, other.top),
    right: Math.max(one.right, other.right),
    bottom: Math.max(one.bottom, other.bottom),
  };
}

export function encloses(outer: Box, inner: Box): boolean {
  return (
    outer.left <= inner.left && outer.top <= inner.top && outer.right >= inner.right && outer.bottom >= inner.bottom
  );
}

export function gap(one: Box, other: Box): number {
  const across = Math.max(0, one.left - other.right, other.left - one.right);
  const down = Math.max(0, one.top - other.bottom, other.top - one.bottom);
  return Math.sqrt(across * across + down * down);
}

const cellAt = (column: number, row: number): number => row * 1024 + column;

/** Makes a search for the nodes that may lie within `margin` of a point. */
export function boxIndex(nodes: readonly PageNode[], margin: number): (point: Box) => PageNode[] {
  const grid = new Map<number, PageNode[]>();
  for (const node of nodes) {
    const { left, top, right, bottom } = node.box;
    const firstColumn = Math.floor((left - margin) / CELL_WIDTH);
    const firstRow = Math.floor((top - margin) / CELL_HEIGHT);
    const lastColumn = Math.min((right + margin) / CELL_WIDTH, firstColumn + MAX_CELLS_A_SIDE);
    const lastRow = Math.min((bottom + margin) / CELL_HEIGHT, firstRow + MAX_CELLS_A_SIDE);
    for (let row = firstRow; row <= lastRow; row++) {
      for (let column = firstColumn; column <= lastColumn; column++) {
        const there = grid.get(cellAt(column, row));
        if (!there) grid.set(cellAt(column, row), [node]);
        else if (there.length < MAX_IN_CELL) there.push(node);
      }
    }
  }
  return ({ left, top }) => grid.get(cellAt(Math.floor(left / CELL_WIDTH), Math.floor(top / CELL_HEIGHT))) ?? [];
}
