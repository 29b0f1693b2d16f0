/** Pattern sources and their decoders. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.patterns;
