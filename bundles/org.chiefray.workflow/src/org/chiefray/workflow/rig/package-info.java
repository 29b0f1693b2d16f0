/** Calibrating from the frames of a pinhole rig. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.workflow.rig;
