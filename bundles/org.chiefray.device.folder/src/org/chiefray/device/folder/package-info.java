/** Frames that other software saves in a folder. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.device.folder;
