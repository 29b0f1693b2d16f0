/** The chief-ray extractors against their contract. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.tests.extractors;
