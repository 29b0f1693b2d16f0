/** The command line: it parses, calls a workflow and prints. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.cli;
