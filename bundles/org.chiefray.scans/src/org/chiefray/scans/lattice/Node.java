package org.chiefray.scans.lattice;

import org.chiefray.api.Point2;

/** A point, by its index and its pixel, in a cell of a lattice. */
record Node(Cell cell, int index, Point2 projectorPx) {}
