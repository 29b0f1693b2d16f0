/** Planning a rig. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.tests.design;
