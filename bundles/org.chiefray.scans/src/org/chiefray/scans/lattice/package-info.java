/** Splits chief rays between the masks, and labels them with their pinholes. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.scans.lattice;
