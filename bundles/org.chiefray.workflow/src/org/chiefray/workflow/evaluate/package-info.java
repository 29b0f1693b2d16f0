/** The paper's dot test: how far light misses the corners of a board. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.workflow.evaluate;
