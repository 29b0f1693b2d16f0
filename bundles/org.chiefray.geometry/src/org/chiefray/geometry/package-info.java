/** Plane maps, rotations, projection and least squares. Plain Java on EJML. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.geometry;
