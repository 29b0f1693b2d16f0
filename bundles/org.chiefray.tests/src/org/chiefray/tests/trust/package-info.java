/** The error model, on rays without images. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.tests.trust;
