/** The pose sources, and mapping from end to end. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.tests.mapping;
