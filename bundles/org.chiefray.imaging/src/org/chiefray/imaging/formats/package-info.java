/** Each image format's container: checked here, and decompressed by a library. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.imaging.formats;
