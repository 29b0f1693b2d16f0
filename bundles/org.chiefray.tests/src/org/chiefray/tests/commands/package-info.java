/** The calibrating commands, as a user types them. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.tests.commands;
