/** Image files, folders of frames, and the bridge to OpenCV. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.imaging;
