/** The frames of a capture, and the blobs and rays that were found in them. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.ui.scans;
