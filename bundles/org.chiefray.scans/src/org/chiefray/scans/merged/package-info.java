/** Finds blobs that run together, from their decoded stripes and the rims that stay visible. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.scans.merged;
