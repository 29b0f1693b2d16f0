/** The thin-lens model, which the solver fits and the error analysis linearises. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.geometry.lens;
