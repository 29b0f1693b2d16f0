/** The product's pattern sources and decoders. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.tests.patterns;
