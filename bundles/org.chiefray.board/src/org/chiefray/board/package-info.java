/** Checkerboards in photographs: their corners, and the maps that they fix. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.board;
