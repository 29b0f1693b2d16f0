/** Boards and screens, from simulated photographs. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.tests.cameras;
