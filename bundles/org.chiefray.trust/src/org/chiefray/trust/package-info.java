/** How wrong a fit can be, and which faults of lens and rig its rays show. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.trust;
