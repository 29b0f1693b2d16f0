/** The export formats. Each is a service. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.export;
