/** Plans a rig for a projector and a scanner, and draws its parts. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.rig;
