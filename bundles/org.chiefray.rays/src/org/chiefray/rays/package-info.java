/** Chief-ray extractors. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.rays;
