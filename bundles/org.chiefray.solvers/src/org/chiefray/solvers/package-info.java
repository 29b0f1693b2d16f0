/** Solvers and outlier strategies. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.solvers;
