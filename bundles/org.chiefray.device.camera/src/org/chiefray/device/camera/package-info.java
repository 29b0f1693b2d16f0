/** Cameras, through OpenCV. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.device.camera;
