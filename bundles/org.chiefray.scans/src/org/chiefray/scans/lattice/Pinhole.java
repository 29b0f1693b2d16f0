package org.chiefray.scans.lattice;

/** A hole of a mask. Columns and rows count from the first that is lit, along panel x and y. */
public record Pinhole(int mask, int column, int row) {}
